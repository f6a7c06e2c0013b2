import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { tempDir } from './temp-dir.js'

/** A new authority. `issue(name)` signs a certificate for that common name, which is also good for 127.0.0.1. */
export function authority() {
  const folder = tempDir()
  function make(name, ...more) {
    const [cert, key] = ['pem', 'key'].map((ending) => join(folder, `${name}.${ending}`))
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2'.split(' ')
    execFileSync('openssl', [...request, '-subj', `/CN=${name}`, '-out', cert, '-keyout', key, ...more], {
      stdio: 'ignore',
    })
    return { cert, key }
  }
  const ca = make('authority')
  const leaf = ['-addext', 'subjectAltName=IP:127.0.0.1', '-addext', 'basicConstraints=critical,CA:FALSE']
  return { ca: ca.cert, issue: (name) => make(name, '-CA', ca.cert, '-CAkey', ca.key, ...leaf) }
}

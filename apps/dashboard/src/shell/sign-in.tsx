import { useMutation } from '@tanstack/react-query'
import { type ReactNode, useEffect } from 'react'
import { useNavigate } from 'react-router'
import { session, signIn } from '../api/session.js'
import { Field, submitting } from '../ui/form.js'
import { Failure, Loading } from '../ui/states.js'
import { Brand } from './brand.js'

export function SignIn({ link }: { link?: string }): ReactNode {
  const navigate = useNavigate()
  const { mutate, error, isPending, isIdle } = useMutation({
    mutationFn: signIn,
    gcTime: 0,
    // A link that is opened again by someone who is still signed in leads home too.
    onSettled: () => link && session.get() && navigate('/', { replace: true }),
  })
  useEffect(() => {
    if (link) mutate({ link })
  }, [link, mutate])

  return (
    <main className="alone">
      <title>Sign in · Cairn</title>
      <Brand />
      {link && (isIdle || isPending) ? (
        <Loading />
      ) : (
        <form className="card padded stack" onSubmit={submitting(({ key = '' }) => mutate({ key }))}>
          <div>
            <h1>Sign in</h1>
            <p className="muted">You will see and do what your key allows.</p>
          </div>
          <Field label="API key or token">
            <input name="key" type="password" required autoComplete="current-password" placeholder="cairn_…" />
          </Field>
          {error && <Failure of={{ error }} hint={error.code === 'UNAUTHENTICATED' ? '' : undefined} />}
          <button type="submit" className="button primary" disabled={isPending}>
            Sign in
          </button>
          <p className="note">
            Or run <code>cairn ui</code>, which opens a link that signs you in.
          </p>
        </form>
      )}
    </main>
  )
}

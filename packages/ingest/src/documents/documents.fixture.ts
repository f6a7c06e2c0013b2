import { zipSync } from 'fflate'

export const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))))

/** Distinct paragraphs of about 300 characters. */
export const paragraphs = (count, word = 'Paragraph') =>
  Array.from({ length: count }, (_, n) => `${word} ${n} opens here.${` It goes on about item ${n}.`.repeat(10)}`)

/** Each page is a list of lines. An entry of the outline is `{ title, page, line, items? }`, both counted from 0. */
export function pdfOf(pages: string[][], { outline = [], locked = false } = {}): Buffer {
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R /Outlines 4 0 R >>',
    '',
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>',
    '',
  ]
  const refs = pages.map((lines) => {
    const content = `BT /F 9 Tf 12 TL 40 780 Td ${lines.map((line) => `(${line.replace(/[()\\]/g, '\\$&')}) Tj T*`).join(' ')} ET`
    const stream = objects.push(`<< /Length ${content.length} >>\nstream\n${content}\nendstream`)
    return `${objects.push(`<< /Type /Page /Parent 2 0 R /Contents ${stream} 0 R >>`)} 0 R`
  })
  objects[1] = `<< /Type /Pages /Count ${refs.length} /Kids [${refs.join(' ')}] /MediaBox [0 0 612 792] /Resources << /Font << /F 3 0 R >> >> >>`
  function listed(entries) {
    const ids = entries.map(() => objects.push(''))
    for (const [index, { title, page, line, items = [] }] of entries.entries()) {
      const next = ids[index + 1] ? `/Next ${ids[index + 1]} 0 R` : ''
      const entry = `<< /Title (${title}) /Dest [${refs[page]} /XYZ 0 ${780 - 12 * line} 0] ${next} ${listed(items)} >>`
      objects[ids[index] - 1] = entry
    }
    return ids.length > 0 ? `/First ${ids[0]} 0 R` : ''
  }
  objects[3] = `<< ${listed(outline)} >>`
  const hash = `<${'ab'.repeat(32)}>`
  const lock = locked
    ? `/ID [<00> <00>] /Encrypt ${objects.push(`<< /Filter /Standard /V 1 /R 2 /P -1 /O ${hash} /U ${hash} >>`)} 0 R`
    : ''

  let file = '%PDF-1.4\n'
  const offsets = objects.map((object, index) => {
    const offset = file.length
    file += `${index + 1} 0 obj\n${object}\nendobj\n`
    return `${String(offset).padStart(10, '0')} 00000 n \n`
  })
  const size = objects.length + 1
  const trailer = `trailer\n<< /Size ${size} /Root 1 0 R ${lock} >>\nstartxref\n${file.length}\n%%EOF\n`
  return Buffer.from(`${file}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join('')}${trailer}`, 'latin1')
}

/** Each paragraph is its text and its style. */
export function docxOf(body) {
  const styled = body.map(
    ([text, style = 'Normal']) => `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr><w:r><w:t>${text}</w:t></w:r></w:p>`,
  )
  return zipOf({
    '[Content_Types].xml': '<Types/>',
    'word/document.xml': `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${styled.join('')}</w:body></w:document>`,
  })
}

/** `chapters` has the HTML of each by its name. */
export function epubOf(title, chapters, more = {}) {
  const each = (write) =>
    Object.keys(chapters)
      .map((name, n) => write(name, `ch%20${n}.xhtml`, n))
      .join('')
  return zipOf({
    mimetype: 'application/epub+zip',
    'META-INF/container.xml': '<container><rootfile full-path="book/book.opf"/></container>',
    'book/book.opf': `<package><dc:title>${title}</dc:title><item id="nav" href="nav.xhtml" properties="nav"/>${each((_, href, n) => `<item id="c${n}" href="${href}"/><itemref idref="c${n}"/>`)}</package>`,
    'book/nav.xhtml': `<nav>${each((name, href) => `<a href="${href}#top">${name}</a>`)}</nav>`,
    ...Object.fromEntries(Object.values(chapters).map((html, n) => [`book/ch ${n}.xhtml`, html])),
    ...more,
  })
}

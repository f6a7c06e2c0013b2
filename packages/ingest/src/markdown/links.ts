const CODE_SPAN = /`[^`\n]*`/g
const FENCED = /^ {0,3}(`{3,}|~{3,})[\s\S]*?(?:^ {0,3}\1|(?![\s\S]))/gm
const WIKILINK = /\[\[([^[\]|#^\n]+?)\\?(?:[|#^][^[\]\n]*)?\]\]/g
const LINK = /(?<!!)\[[^[\]]*\]\((?:<([^<>\n]+)>|((?:[^\s()]|\([^\s()]*\))+))|^ {0,3}\[[^^[\]\n]+\]: +<?([^\s>]+)/gm

export function withoutFences(markdown: string): string {
  return markdown.replace(FENCED, '')
}

/** What some Markdown links to, as it is written: `[[Kyoto]]` for a wikilink, else the path or URL. */
export function linksIn(markdown: string): string[] {
  if (!markdown.includes('[')) return []
  const prose = markdown.replace(CODE_SPAN, '')
  return [
    ...[...prose.matchAll(WIKILINK)].map(([, name = '']) => `[[${name.trim()}]]`),
    ...[...prose.matchAll(LINK)].map(([, ...forms]) => forms.join('')),
  ]
}

// A small conversation and its questions, written and labelled by a model. It guards against regressions; the figures
// in docs/benchmarks.md come from public data.

const days = {
  '2024-02-10': `
    Noor: Emil! I signed the lease on the old bakery in Delft yesterday.
    Emil: At last. What will you do with the place?
    Noor: A repair shop for bicycles, with a coffee corner at the front.
    Emil: A repair shop is a brave thing to open. How much is the rent?
    Noor: Fourteen hundred a month, heating included.
    Emil: Not bad. I have news as well: we adopted a greyhound.
    Noor: Lovely! What is she called?
    Emil: Biscuit. She sleeps twenty hours a day.
    Noor: I want that life.
    Emil: Come and meet her soon.`,
  '2024-04-21': `
    Emil: I ran the Rotterdam marathon last Sunday and finished in under four hours.
    Noor: Well done! I could never run a marathon. How are the legs?
    Emil: My right ankle is swollen, so the doctor ordered a month of rest.
    Noor: Poor you. What will you do with all that time?
    Emil: I bought a second-hand cello and found a teacher.
    Noor: Your neighbours will be thrilled. I hired my first mechanic, by the way.
    Emil: Who did you pick?
    Noor: Sanne, who used to build wheels for a racing team.
    Emil: Then the shop is in good hands.
    Noor: I hope so. We open in May.`,
  '2024-07-06': `
    Noor: Someone broke in on Tuesday night and took six e-bikes.
    Emil: No! Are you covered?
    Noor: The insurer pays for all but the first five hundred euros.
    Emil: You need a holiday. We are taking the night train to Vienna in August.
    Noor: I cannot leave the shop. Besides, flying terrifies me and trains make me sick.
    Emil: Then come for dinner. I make a decent prawn curry.
    Noor: Shellfish gives me a terrible rash, remember.
    Emil: Lentils it is.
    Noor: Shall I bring anything?
    Emil: Only that lemon cake of yours.`,
  '2024-10-19': `
    Emil: I handed in my notice at the bank. From January I teach maths at a secondary school.
    Noor: What made you decide?
    Emil: My father's illness. It showed me how short the years are.
    Noor: I understand. Is he any better?
    Emil: Much, thank you. He is back in his allotment, growing leeks.
    Noor: Good. The shop made its first profit last month, and I started evening classes in Portuguese.
    Emil: Why Portuguese?
    Noor: My girlfriend's family lives near Coimbra.
    Emil: You kept that quiet!
    Noor: You never asked.`,
}

export const sessions = Object.entries(days).map(([day, lines]) => ({
  session: day,
  turns: lines
    .trim()
    .split(/\n\s*/)
    .map((line) => ({ speaker: line.slice(0, 4), text: line.slice(6), at: `${day}T10:00:00Z` })),
}))

/** Each question with the start of its answer. These can be reached by their words, their date or their neighbours. */
export const byWords = {
  'When did Noor sign the lease?': 'Emil! I signed',
  'What rent does Noor pay?': 'Fourteen hundred',
  "What is Emil's greyhound called?": 'Biscuit',
  'Which marathon did Emil run?': 'I ran the Rotterdam',
  'What did Emil buy?': 'I bought a second-hand',
  'Who is the mechanic that Noor picked?': 'Sanne',
  'What happened to Noor on 2 July 2024?': 'Someone broke in',
  'Where is Emil going by train?': 'You need a holiday',
  'Why did Emil decide to leave the bank?': "My father's illness",
  'Why is Noor learning Portugese?': "My girlfriend's family",
  'When did the shop become profitable?': 'Good. The shop made',
  "What does Emil's father grow?": 'Much, thank you',
}

/** These share no telling word with their answers. */
export const byMeaning = {
  'Which musical instrument does Emil play?': 'I bought a second-hand',
  'What food is Noor allergic to?': 'Shellfish',
  'What injury did Emil suffer?': 'My right ankle',
  'What breed of dog does Emil own?': 'Not bad. I have news',
  'What was stolen from Noor?': 'Someone broke in',
  "What is Emil's new profession?": 'I handed in my notice',
}

export const unanswerable = [
  'What is the capital of Mongolia?',
  'Which compiler flags enable vectorisation?',
  'How do I renew a passport?',
  'quantum chromodynamics',
]

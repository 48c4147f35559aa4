id: binghamton
name: Binghamton University Libraries
summary: Binghamton University's digital collections, in Rosetta and Primo.
guideline:
  title: Binghamton University Libraries' Metadata Best Practices
  publisher: Binghamton University Libraries
  version: Updated 2019-01-11
separator: " ; "
target: rosetta
exercises: binghamton/exercises.yaml
order: [title, description, material_type, creator, contributor, date_created, date_published, subject_lcsh, keywords,
  language, notes, rights, identifier, digital_format, date_digital]

fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    section: 1 Title
    unique: warning
    question: What is the item called? If it has no title, make up a short one.
    guidance:
      - Copy the title page or cover, or say in a few words what it is.
      - Use capitals only for the first word and for names.
      - Drop an opening "A", "An" or "The", unless the title needs it.
      - Put [square brackets] around words that you add to a printed title.
    details: |
      Every item must have a title. Write "Untitled" only if that really is its name.

      For a book or journal, copy the title page, or the cover if there is none. For an article, copy its heading. Words from anywhere else go in square brackets, with a question mark if they are a guess; say in Description where you found them. To shorten a very long title, put " ... " where you leave words out.

      Copy a misspelling as it stands and add [sic] after it. Then give the corrected title in Alternative Title.

      For a photograph, postcard or object, make up a plain, brief title, unlike any other if you can. Use any wording that came with the item.

      Capitals go on the first word, on names, and on the first word of a title within the title. Leave off an opening "A", "An" or "The" unless it is essential. A subtitle follows a space, a colon and a space.
    examples: ["Joy of metadata : a guide", Perry Cubmarine on Sea Diver, "Greetings from [Binghamton]"]
    rules:
      - &no-article { kind: no-article, why: Binghamton keeps an opening article only when the title needs it. }
      - &capitals { kind: capitals, style: sentence }
      - &colon { kind: spaced-colon }
      - &sic { kind: avoid, matches: '\(sic\.?\)', ignoreCase: true, replaceWith: "[sic]", message: 'Put "sic" in square brackets.' }
      - &omission
        kind: avoid
        matches: '(?<=[^\s.])(?:\.{3}|…)(?!\.) ?(?=\p{L}|$)|(?<=\S) (?:\.{3}|…)(?=\p{L})'
        replaceWith: " ... "
        severity: hint
        message: Where you left words out, put a space on each side of the three dots.
      - &open-bracket { kind: avoid, matches: '\[[^\]]*$|^[^\[]*\]', message: Square brackets come in pairs. }
      - kind: placeholder
        message: Make up a short title that says what the item is. Keep this one only if it is really the item's name.
      - kind: avoid
        matches: '\[sic\]'
        severity: hint
        message: A title with [sic] is given again, corrected, in Alternative Title.
      - kind: avoid
        matches: '^\[[^\]]+\]$'
        severity: hint
        message: For a title in brackets, say in Description where you found it.
    map:
      dc: title
      qdc: dc:title
      rosetta: { tag: "dc:title", label: Title }
      primo: Title

  - id: alternative_title
    label: Alternative Title
    repeatable: true
    meaning: alternative-title
    section: 1.1 Alternative Title
    ask: more
    question: Is the item known by any other title?
    guidance:
      - Give another spelling, a corrected title, or one in another language.
      - Write it in the same way as Title.
    details: |
      Add a second title, another spelling (such as a number in words), a title corrected for a misprint, or the title in the item's other language. The rules for Title apply.

      For a translation, the title of the original work goes in Earlier Version.
    examples: [Three blind mice, Saison d'enfer, Gore ; Gorîya]
    rules:
      - *no-article
      - *capitals
      - *colon
      - *sic
      - *omission
      - *open-bracket
    map:
      dc: title
      qdc: dcterms:alternative
      rosetta: { tag: "dcterms:alternative", label: Alternative Title }
      primo: Title

  - id: description
    label: Description
    repeatable: true
    split: false
    meaning: description
    section: 2 Description; Appendix 2
    input: long
    question: What does the item show or say, and what is the original like?
    guidance:
      - Describe it in your own words, with any background that helps.
      - Mention it if it is handwritten, a photocopy, or has an index.
      - Start details with a subheading from the list, like "Original format:".
    details: |
      Give a general account of the item. Include what the holding institution has told you, and anything useful that has no other field: that it is handwritten or a photocopy, or that it has an index or a list of sources.

      The physical original is described here too. Introduce such details with one of the standard subheadings, worded the same way each time.

      Also say here where a bracketed title came from, who did what if the makers had different roles, and whether the text is a translation or in two languages.
    examples: ["Steam train crossing the Chenango River in winter. Original format: 1 postcard : color ; 9 x 14 cm."]
    rules:
      - kind: openings
        phrases:
          - { label: "Original format:", definition: "What the original is, with its color and size." }
          - { label: "Original artwork:", definition: Details of the artwork that was copied. }
          - { label: "Original document:", definition: Details of the document that was copied. }
          - { label: "Original handwriting:", definition: What is written on it by hand. }
          - { label: "Message dated:", definition: The date of the message on a card. }
          - { label: "Date of production:", definition: When the play or show was staged. }
          - { label: "Material:", definition: What it is made of. }
          - { label: "Diameter:", definition: The distance across a round object. }
          - { label: "Height:", definition: How tall it is. }
          - { label: "Length:", definition: How long it is. }
          - { label: "Length at center back:", definition: A garment's length down the middle of the back. }
          - { label: "Width:", definition: How wide it is. }
          - { label: "Width at center back:", definition: A garment's width across the middle of the back. }
    map:
      dc: description
      qdc: dc:description
      rosetta: { tag: "dc:description", label: Description }
      primo: Description

  - id: table_of_contents
    label: Table of Contents
    repeatable: true
    split: false
    meaning: contents
    section: 2.1 Table of Contents
    ask: more
    input: long
    question: What chapters, articles or other parts does it contain?
    guidance:
      - List the titles in order, with " -- " between them.
      - Write each one in the same way as Title.
    details: |
      List the parts of the item. Each title follows the rules for Title on capitals, opening articles and subtitles. Put a space, two hyphens and a space between one and the next.
    examples: [Pt. 1. Early settlers -- pt. 2. Canal years -- pt. 3. Shoe factories]
    rules:
      - { kind: dashes, spaced: true }
      - kind: avoid
        matches: '(?<=\S)(?: ?; |\n+)(?<!--[\s\S]*)(?![\s\S]*--)'
        replaceWith: " -- "
        severity: hint
        message: Put " -- " between one title and the next.
    map:
      dc: description
      qdc: dcterms:tableOfContents
      rosetta: { tag: "dcterms:tableOfContents", label: Table of Contents }
      primo: Description

  - id: abstract
    label: Abstract
    repeatable: true
    split: false
    meaning: abstract
    section: 2.2 Abstract
    ask: more
    input: long
    question: How would you sum up its content in a few lines?
    guidance:
      - Copy the author's own summary, or write a short one.
    details: |
      Give a brief summary of what the item says. An article or thesis often comes with one.
    examples: [Traces the growth of shoe making in Broome County from 1890 to 1950.]
    map:
      dc: description
      qdc: dcterms:abstract
      rosetta: { tag: "dcterms:abstract", label: Abstract }
      primo: Description

  - id: creator
    label: Creator
    repeatable: true
    meaning: creator
    section: 3 Creator
    question: Who made the original?
    guidance:
      - Type the name as you would say it. The program puts the surname first.
      - Add years of birth and death if you know them.
      - Leave out titles such as Dr. Explain who did what in Description.
      - Don't know who? Leave it empty.
    details: |
      Name each person or organization responsible for making the item. Leave the field empty if you cannot tell.

      Copy the form at authorities.loc.gov if there is one, or else from VIAF or Getty's list of artists (ULAN). Otherwise write surname, first name, middle name or initial, and years of birth and death. Use a title or nickname only when it is needed to tell who is meant, as when the first name is not known.

      Write an organization's full name in its usual order, without an opening "The". For a part of one, go from large to small with periods between.

      No role follows a name. If the makers did different jobs, say so in Description.
    examples:
      - Mozart, Wolfgang Amadeus, 1756-1791
      - Fein, Mark ; Sellars, Andrew
      - Binghamton University. Mathematics Department
    vocabulary: &names { lists: [lcnaf, ulan] }
    rules: [&name { kind: name, role: none, roleTo: description, honorifics: false, articles: false }]
    map:
      dc: creator
      qdc: dc:creator
      rosetta: { tag: "dc:creator", label: Creator }
      primo: Creator

  - id: contributor
    label: Contributor
    repeatable: true
    meaning: contributor
    section: 4 Contributor
    question: Did anyone else have a smaller part in making it?
    guidance:
      - For example an editor, translator or illustrator.
      - Type the name as you would say it. The program puts the surname first.
      - Explain who did what in Description.
    details: |
      Name people or organizations who added to the content, but less than the creator did. Write each name as for Creator: the Library of Congress form if there is one, or else surname first, with no title or role.
    examples: ["Schultz, Charles", "Meador, John M., Jr."]
    vocabulary: *names
    rules: [*name]
    map:
      dc: contributor
      qdc: dc:contributor
      rosetta: { tag: "dc:contributor", label: Contributor }
      primo: Contributor

  - id: keywords
    label: Keywords
    aliases: [Subject]
    repeatable: true
    meaning: subject
    section: 5 Subject
    question: Are there other words that people would search for?
    guidance:
      - Add local names and words of your own, one at a time.
      - Terms from a thesaurus go in the Subject field named for it.
    details: |
      This is the subject field for words that come from no standard list. A term from a thesaurus goes in that thesaurus's own field, such as Subject (LCSH) or Subject (TGM).
    examples: [Spiedies, Parlor City]
    rules: [&dashes { kind: dashes }]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", label: Keywords }
      primo: Subject

  - id: subject_lcsh
    label: Subject (LCSH)
    repeatable: true
    meaning: subject
    section: 5 Subject
    question: What is the item about?
    guidance:
      - Use Library of Congress Subject Headings (LCSH).
      - They cover topics, people, organizations and places.
      - Join the parts of a heading with two hyphens and no spaces.
      - Words of your own go in Keywords.
    details: |
      Take each term from Library of Congress Subject Headings, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [Mural painting and decoration, "Ireland--History--Easter Rising, 1916", "Petrarca, Francesco, 1304-1374"]
    vocabulary: { lists: [lcsh, lcnaf] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:LCSH", label: Subject (LCSH) }
      primo: Subject

  - id: subject_aat
    label: Subject (AAT)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in AAT terms?
    guidance:
      - Use Getty's Art & Architecture Thesaurus (AAT).
      - It covers objects, materials and styles, mostly in small letters.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from Getty's Art & Architecture Thesaurus, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [embroidery, stage sets]
    vocabulary: { lists: [aat] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:AAT", label: Subject (AAT) }
      primo: Subject

  - id: subject_mesh
    label: Subject (MeSH)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in MeSH terms?
    guidance:
      - Use Medical Subject Headings (MeSH).
      - They cover health, disease and the life sciences.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from Medical Subject Headings, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [HTLV-I Infections--Diagnosis--Papua New Guinea]
    vocabulary: { lists: [mesh] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:MeSH", label: Subject (MeSH) }
      primo: Subject

  - id: subject_tgm
    label: Subject (TGM)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in TGM terms?
    guidance:
      - Use the Thesaurus for Graphic Materials (TGM).
      - It covers the things and activities seen in pictures.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from the Thesaurus for Graphic Materials, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [Earrings, Boat graveyards, Clothing & dress]
    vocabulary: { lists: [tgm] }
    rules: [*dashes, { kind: capitals }]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:TGM", label: Subject (TGM) }
      primo: Subject

  - id: subject_tgn
    label: Subject (TGN)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in TGN terms?
    guidance:
      - Use Getty's Thesaurus of Geographic Names (TGN).
      - It covers places, past and present.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from Getty's Thesaurus of Geographic Names, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [Susquehanna River]
    vocabulary: { lists: [tgn] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:TGN", label: Subject (TGN) }
      primo: Subject

  - id: subject_cona
    label: Subject (CONA)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in CONA terms?
    guidance:
      - Use Getty's Cultural Objects Name Authority (CONA).
      - It covers named works of art and buildings.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from Getty's Cultural Objects Name Authority, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: [Hagia Sophia]
    vocabulary: { lists: [cona] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:CONA", label: Subject (CONA) }
      primo: Subject

  - id: subject_ulan
    label: Subject (ULAN)
    repeatable: true
    meaning: subject
    section: 5 Subject
    ask: more
    question: What is the item about, in ULAN terms?
    guidance:
      - Use Getty's Union List of Artist Names (ULAN).
      - It covers artists and architects.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Take each term from Getty's Union List of Artist Names, keeping its capitals and punctuation, which differ from one thesaurus to the next. Two hyphens go between a term and its subdivision.

      Which thesaurus to use is settled when a collection is planned, so ask if you are not sure.
    examples: ["Orlik, Emil"]
    vocabulary: { lists: [ulan] }
    rules: [*dashes]
    map:
      dc: subject
      qdc: dc:subject
      rosetta: { tag: "dc:subject", xsiType: "dcterms:ULAN", label: Subject (ULAN) }
      primo: Subject

  - id: digital_publisher
    label: Digital Publisher
    repeatable: true
    meaning: digital-publisher
    section: 6 Digital Publisher
    ask: once
    default: [Binghamton University Libraries]
    question: Who is putting the digital copies online?
    guidance:
      - This is the Libraries for anything that they digitize and load.
      - Add any other campus unit or organization that shares the credit.
      - The original's publisher goes in Source.
    details: |
      Name whoever makes the digital item available. When the Libraries digitize and load it, that is Binghamton University Libraries. Sometimes another campus unit or organization is named as well.
    examples:
      - Binghamton University Libraries
      - State University of New York at Binghamton ; Binghamton University Libraries
    map:
      dc: publisher
      qdc: dc:publisher
      rosetta: { tag: "dc:publisher", label: Digital Publisher }
      primo: Publisher

  - id: date_created
    label: Date Created
    meaning: date
    section: 7.1 Date Created
    question: When was the original made? Not when it was published or scanned.
    guidance:
      - Type as much as you know, any way you like, such as Nov 15, 1974.
      - Not sure? Type about 1952, or a span such as 1924-1930.
      - Skip this if it was made and published on the same date.
      - No idea at all? Leave it empty.
    details: |
      Give the date when the original came into being, such as the day a letter was written. Fill it in only if it differs from the date of publication or, for an item that began as a file, from Date Digital.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["2011-09-14", "1974-11", "1952?", "1974-11-15 to 1975-01-25"]
    rules:
      - &date
        kind: date
        range: "{from} to {to}"
        dayRange: "{from} to {to}"
        approximate: "{date}?"
        approximateRange: "{from}? to {to}?"
      - { kind: not-same-as, fields: [date_published, date_digital], severity: hint }
    map:
      dc: date
      qdc: dcterms:created
      rosetta: { tag: "dcterms:created", label: Date Created }
      primo: Creation Date

  - id: date_published
    label: Date Published
    meaning: date-issued
    section: 7.2 Date Published
    question: When was the original published? Skip this if it never was.
    guidance:
      - Type as much as you know, any way you like, such as Nov 15, 1974.
      - Not sure? Type about 1952.
    details: |
      Give the date when the original was first issued to the public.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["1985", "1952?"]
    rules: [*date]
    map:
      dc: date
      qdc: dcterms:issued
      rosetta: { tag: "dcterms:issued", label: Date Published }
      primo: Original Date

  - id: date_digital
    label: Date Digital
    meaning: date-digitized
    section: 7.3 Date Digital
    fromFile: ["{date}"]
    question: When was the item scanned or otherwise made digital?
    guidance:
      - Type it any way you like, such as Sept 14, 2011.
      - If it began as a file, give the date when it goes into Rosetta.
    details: |
      For a physical item, give the date when it was digitized. For one that was always digital, give the date when it is loaded into Rosetta.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["2011-09-14"]
    rules:
      - kind: date
        range: "{from} to {to}"
        dayRange: "{from} to {to}"
        approximate: "{date}?"
        approximateRange: "{from}? to {to}?"
        notBefore: [date_created, date_published]
    map:
      dc: date
      qdc: dcterms:modified
      rosetta: { tag: "dcterms:modified", label: Date Digital }

  - id: date_available
    label: Date Available
    section: 7.4 Date Available
    ask: more
    question: If the item is being held back, when may it be shown?
    guidance:
      - Skip this unless the item is closed until a set date (an embargo).
      - Type it any way you like, such as June 1, 2040.
    details: |
      For an item under embargo, give the date when it opens to readers.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["2040-06-01"]
    rules:
      - kind: date
        range: "{from} to {to}"
        dayRange: "{from} to {to}"
        approximate: "{date}?"
        approximateRange: "{from}? to {to}?"
        future: true
    map:
      dc: date
      qdc: dcterms:available
      rosetta: { tag: "dcterms:available", label: Date Available }

  - id: date_copyrighted
    label: Date Copyrighted
    section: 7.5 Date Copyrighted
    ask: more
    question: What is its copyright date?
    guidance:
      - Look for the year beside the © sign.
      - If there are several, give the latest.
    details: |
      Give the newest copyright date on the item.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["1985"]
    rules: [{ <<: *date, copyright: "{year}" }]
    map:
      dc: date
      qdc: dcterms:dateCopyrighted
      rosetta: { tag: "dcterms:dateCopyrighted", label: Date Copyrighted }
      primo: Date

  - id: date_submitted
    label: Date Submitted
    section: 7.6 Date Submitted
    ask: more
    question: When was the thesis or article handed in?
    guidance:
      - Type as much as you know, any way you like, such as Nov 15, 1974.
    details: |
      For a thesis, article or the like, give the date when its author submitted it.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["2011-04-15"]
    rules: [*date]
    map:
      dc: date
      qdc: dcterms:dateSubmitted
      rosetta: { tag: "dcterms:dateSubmitted", label: Date Submitted }

  - id: date_accepted
    label: Date Accepted
    aliases: [Date of Acceptance]
    section: 7.7 Date Accepted
    ask: more
    question: When was the thesis or article accepted?
    guidance:
      - Type as much as you know, any way you like, such as Nov 15, 1974.
    details: |
      For a thesis, article or the like, give the date when the university or journal accepted it.

      It is written year first: 1985, 1974-11 or 2011-09-14. A guess ends in a question mark, and a span has "to" between its dates. If you cannot even guess, leave it empty.
    examples: ["2011-05-02"]
    rules: [*date]
    map:
      dc: date
      qdc: dcterms:dateAccepted
      rosetta: { tag: "dcterms:dateAccepted", label: Date of Acceptance }

  - id: notes
    label: Notes
    aliases: [Local Notes]
    repeatable: true
    split: false
    meaning: note
    section: 8 Notes; Appendix 2
    question: Where is the original kept, and is this copy special in any way?
    guidance:
      - Say who holds it, then where it is shelved, then any local note.
      - Start a location with "Box:", "Call number:" or "File cabinet/drawer:".
      - Start a remark about this one copy with "Local note:".
    details: |
      This is for facts about the very copy in hand, in this order:

      1. Which library or archive holds it.
      2. Where it is, such as a box, call number or accession number, after the right subheading.
      3. Anything unique to it, such as a signature, after "Local note:".
    examples: ["Call number: M1001.B4 op.55 1997", "Box: J-2. Local note: Signed by the author"]
    rules:
      - kind: openings
        phrases:
          - { label: "Box:", definition: The box that the original is in. }
          - { label: "Call number:", definition: Its number on the library shelf. }
          - { label: "File cabinet/drawer:", definition: The cabinet and drawer that it is in. }
          - { label: "Local note:", definition: Something true only of this copy. }
      - kind: avoid
        matches: '(?<=^|\. )(Box|Call number|File cabinet/drawer) #?(?=[A-Z]{0,3}[ -]?\d)'
        replaceWith: "$1: "
        message: &needs-colon A colon follows a subheading.
      - kind: avoid
        matches: 'Local note:[\s\S]*\b(Box|Call number|File cabinet/drawer):'
        ignoreCase: true
        message: Put the location before the local note.
    map:
      dc: description
      qdc: dc:description
      rosetta: { tag: "dc:notes", label: Notes }
      primo: Local Notes

  - id: source
    label: Source
    repeatable: true
    split: false
    meaning: source
    section: 9 Source; Appendix 2
    ask: more
    question: Where was the original published, and is it in a library catalog?
    guidance:
      - "Write \"Originally published:\", then Place : Publisher, year."
      - "After a web address, add (Date accessed: 2012-02-20) with your date."
      - Catalog numbers come last, "ALEPHBIN01:" and then "OCLC:".
    details: |
      Give these, as far as they apply, in this order:

      1. "Originally published:" and the place, publisher and year. For an item that was always digital, give its publisher and date, its web address, or both. Follow a web address with the date when you last opened it.
      2. "ALEPHBIN01:" and the ALEPH number of the catalog record for another form of the item.
      3. "OCLC:" and that record's OCLC number.
    examples:
      - "Originally published: London ; New York : Springer, c2011. ALEPHBIN01: 2202828. OCLC: 775100938."
      - "Originally published: Walter R. Miller & Co."
    rules:
      - kind: openings
        ordered: true
        phrases:
          - { label: "Originally published:", definition: "The original's place, publisher and year." }
          - { label: "Date accessed:", definition: "When you last opened the web address, in parentheses after it." }
          - { label: "ALEPHBIN01:", definition: The record's number in the Libraries' ALEPH catalog. }
          - { label: "OCLC:", definition: The record's number in WorldCat. }
      - { kind: avoid, matches: '\b(OCLC|ALEPHBIN01) #?(?=\d)', replaceWith: "$1: ", message: *needs-colon }
      - kind: avoid
        matches: '^(?!Originally published)(?=[^:/]+ : [^:]+, c?\d{4})'
        ignoreCase: true
        replaceWith: "Originally published: "
        message: Start the place, publisher and year with "Originally published:".
      - kind: avoid
        matches: 'https?://(?![\s\S]*\(Date accessed: \d{4}-\d\d-\d\d\))'
        message: 'After the web address, say when you last opened it, like this: (Date accessed: 2012-02-20).'
        why: Web pages change and vanish.
    map:
      dc: source
      qdc: dc:source
      rosetta: { tag: "dc:source", label: Source }
      primo: Source

  - id: material_type
    label: Material Type
    aliases: [Type]
    repeatable: true
    meaning: type
    section: 10 Material Type
    question: What broad kind of thing is it?
    guidance:
      - Type an everyday word, such as photo, letter or tape.
      - A photograph can be Image or Still Image. Match the rest of the set.
      - Details of the original go in Description.
    details: |
      Choose one or more of the Dublin Core types. If you have been told to use some other term, put it in Material Type (Other).

      The kind of file goes in Digital Format, and the physical original is described in Description.
    examples: [Still Image, Text, Physical Object]
    vocabulary: { lists: [dcmi-types], control: closed }
    rules: [{ kind: terms, severity: warning }]
    map:
      dc: type
      qdc: dc:type
      rosetta: { tag: "dc:type", xsiType: "dcterms:DCMIType", label: Material Type }
      primo: Material Type

  - id: material_type_other
    label: Material Type (Other)
    repeatable: true
    meaning: genre
    section: 10 Material Type
    ask: more
    question: Have you been told to use a type that is not on the standard list?
    guidance:
      - Skip this unless your collection has terms of its own.
    details: |
      A general term for the kind of item that is not a Dublin Core type. It appears under the same heading as Material Type, but is not marked as coming from that list.
    examples: [Costume]
    rules: [{ kind: used-values }]
    map:
      dc: type
      qdc: dc:type
      rosetta: { tag: "dc:type", label: Material Type }
      primo: Material Type

  - id: digital_format
    label: Digital Format
    repeatable: true
    meaning: media-type
    section: 11.1 Digital Format
    fromFile: ["{mediaType}"]
    question: What kind of file is it?
    guidance:
      - Type the file's ending, such as tiff, jp2 or pdf.
      - Describe only the file. The original goes in Description.
    details: |
      Give the media type of the digital file, and nothing about the physical original. You may also name software or equipment that is needed to open it.
    examples: [image/tiff, image/jp2, application/pdf]
    rules:
      - { kind: media-type, position: anywhere, fileField: identifier }
      - &measurements
        kind: avoid
        matches: '\d ?(cm|mm|in|inches)\.?$'
        moveTo: description
        message: Measurements of the original go in Description.
    map:
      dc: format
      qdc: dcterms:medium
      rosetta: { tag: "dcterms:medium", label: Digital Format }
      primo: Format

  - id: digital_extent
    label: Digital Extent
    repeatable: true
    meaning: digital-extent
    section: 11.2 Digital Extent
    ask: more
    fromFile: ["{duration}", "{size}"]
    question: How big or how long is the digital file?
    guidance:
      - Give its running time or file size.
      - For a document, give the last number of each run of page numbers.
    details: |
      Give the running time or size of the file. For a PDF or other document with pages, give the paging as printed.

      List every run of page numbers, including any at the back. If the preface ends at ix and the text then runs from 1 to 786, write "ix, 786". If the numbers carry on, from v to 6, write "v, 6-39".
    examples: ["01:36:45", "1.63MB", "1 digital resource (ix, 786, iii pages)"]
    rules:
      - *measurements
      - kind: avoid
        matches: '^((?:[ivxl]+, )?\d[\d, ivxl-]*) (?:pages|pp?\.?)$'
        replaceWith: 1 digital resource ($1 pages)
        severity: hint
        message: Paging is usually written as 1 digital resource (24 pages).
    map:
      dc: format
      qdc: dcterms:extent
      rosetta: { tag: "dcterms:extent", label: Digital Extent }
      primo: Format

  - id: language
    label: Language
    repeatable: true
    meaning: language
    section: 12 Language
    question: What language is it in? Skip this if it has no words.
    guidance:
      - Type the language's name. It is written out in English.
      - If it is a translation, or in two languages, say so in Description.
    details: |
      Write the full English name of each language, never a code or abbreviation.

      For text in two languages side by side, put the second title in Alternative Title and note "Parallel text" in Description. For a translation, put the original's title in Earlier Version and say in Description which language it came from.
    examples: [Spanish, English ; French, Kurmanji Kurdish (roman script)]
    rules: [{ kind: language, write: name }]
    map:
      dc: language
      qdc: dc:language
      rosetta: { tag: "dc:language", label: Language }
      primo: Language

  - id: rights
    label: Rights
    aliases: [Rights Information]
    repeatable: true
    meaning: rights
    section: 13 Rights
    question: Is the item in copyright, and how may people use it?
    guidance:
      - Search in plain words, such as public domain or don't know.
      - The program writes the statement's web address.
      - A Creative Commons license goes in License.
    details: |
      Decide for each item which of the twelve statements at RightsStatements.org fits its copyright status. The record holds that statement's web address.
    examples: ["http://rightsstatements.org/vocab/InC/1.0/", "http://rightsstatements.org/vocab/NoC-US/1.0/"]
    rules: [{ kind: rights, write: uri, creativeCommons: discourage, licenseTo: license }]
    map:
      dc: rights
      qdc: dc:rights
      rosetta: { tag: "dc:rights", label: Rights Information }
      primo: Rights

  - id: license
    label: License
    repeatable: true
    split: false
    meaning: license
    section: 13.1 License
    ask: more
    question: Does a license give people permission to use it?
    guidance:
      - Give the license's terms or its web address.
      - A statement from RightsStatements.org goes in Rights instead.
    details: |
      If a legal document, such as a Creative Commons license, says what people may do with the item, give its terms here. Copyright status belongs in Rights.
    examples: ["https://creativecommons.org/licenses/by/4.0/"]
    rules:
      - kind: avoid
        matches: 'rightsstatements\.org|^(in copyright|no (known )?copyright|copyright (not evaluated|undetermined))\b'
        ignoreCase: true
        moveTo: rights
        message: A rights statement goes in Rights.
    map:
      dc: rights
      qdc: dcterms:license
      rosetta: { tag: "dcterms:license", label: License }
      primo: Rights

  - id: access_rights
    label: Access Rights
    repeatable: true
    split: false
    meaning: access-rights
    section: 13.2 Access Rights
    ask: more
    question: Are there limits on who may see it?
    guidance:
      - Say who may see it, and skip this if everyone may.
    details: |
      Say who can open the item, and note any limit set for privacy, security or by another regulation.
    examples: [BU only]
    rules: [{ kind: used-values }]
    map:
      dc: rights
      qdc: dcterms:accessRights
      rosetta: { tag: "dcterms:accessRights", label: Access Rights }
      primo: Rights

  - id: rights_holder
    label: Rights Holder
    repeatable: true
    meaning: rights-holder
    section: 14 Rights Holder
    ask: more
    question: Who owns or manages the rights?
    guidance:
      - Add each person or organization separately.
    details: |
      Name each person or organization that owns the rights in the item, or looks after them for the owner.
    examples: [Binghamton University Libraries]
    map:
      dc: rights
      qdc: dcterms:rightsHolder
      rosetta: { tag: "dc:rightsHolder", label: Rights Holder }
      primo: Rights Holder

  - id: provenance
    label: Provenance
    repeatable: true
    split: false
    meaning: provenance
    section: 15 Provenance
    ask: more
    question: Who gave or sold the item, or owned it before?
    guidance:
      - If the donor has a standard credit line, use those very words.
      - Mention any changes that earlier owners made to the item.
    details: |
      Record how the item changed hands, and anything its keepers did to it. Where a donor note has already been agreed, copy it.
    examples: [Gift of Allan Rogg, "Acquired from Sotheby's, 2001"]
    rules: [{ kind: used-values }]
    map:
      dc: description
      qdc: dcterms:provenance
      rosetta: { tag: "dc:provenance", label: Provenance }
      primo: Provenance

  - id: identifier
    label: Identifier
    repeatable: true
    meaning: identifier
    section: 16 Identifier; Appendix 1; Appendix 2
    unique: warning
    sequence: true
    fromFile: ["{name}"]
    question: What is the item's file name, or another number that identifies it?
    guidance:
      - Give the file name with its ending, such as .tiff or .pdf.
      - Start any other number with its subheading, like "Reinhardt number:".
      - An ISBN, ISSN, ISMN or web address has a field of its own.
    details: |
      A standard number is best, and ISBN, ISSN, ISMN and URI each have a field that checks them. Any other number goes here, after a subheading that says what it is.

      A unique file name with its ending will also do, ideally as a link to the file on the server.

      Rosetta also wants a label for each image file. Keep it simple and say what that image shows, such as "Side of hat" or "Page 3-4".
    examples: [maximieksarah_CCPA_F10.pdf, "Reinhardt number: R3271"]
    rules:
      - kind: openings
        phrases:
          - { label: "Reinhardt number:", definition: The item's number in the Max Reinhardt Collection. }
      - { kind: avoid, matches: '^(ISBN:? ?)?97[89](-?\d){10}$', moveTo: isbn, severity: hint, message: An ISBN has a field of its own. }
      - kind: avoid
        matches: '^(?!97[89])[A-Z]{0,3}-?\d+$'
        severity: hint
        message: Start a number with a subheading that says what it is, like "Reinhardt number:".
    map:
      dc: identifier
      qdc: dc:identifier
      rosetta: { tag: "dc:identifier", label: Identifier }
      primo: Identifier

  - id: isbn
    label: ISBN
    repeatable: true
    meaning: identifier
    section: 16 Identifier
    ask: more
    question: What is the ISBN of the book?
    guidance:
      - It has 10 or 13 digits, and is often by the bar code.
      - The program checks it for typing slips.
    details: |
      Copy the International Standard Book Number from the item. Its last character is worked out from the others, which is how a slip is caught.
    examples: ["9780306406157"]
    rules: [{ kind: standard-number, scheme: isbn }]
    map:
      dc: identifier
      qdc: dc:identifier
      rosetta: { tag: "dcterms:ISBN", label: ISBN }
      primo: Identifier

  - id: issn
    label: ISSN
    repeatable: true
    meaning: identifier
    section: 16 Identifier
    ask: more
    question: What is the ISSN of the magazine or journal?
    guidance:
      - It has 8 digits, and is often on the cover or contents page.
      - The program checks it for typing slips.
    details: |
      Copy the International Standard Serial Number from the item. Its last character is worked out from the others, which is how a slip is caught.
    examples: ["0378-5955"]
    rules: [{ kind: standard-number, scheme: issn }]
    map:
      dc: identifier
      qdc: dc:identifier
      rosetta: { tag: "dcterms:ISSN", label: ISSN }
      primo: Identifier

  - id: ismn
    label: ISMN
    repeatable: true
    meaning: identifier
    section: 16 Identifier
    ask: more
    question: What is the ISMN of the printed music?
    guidance:
      - It has 13 digits, starting with 9790.
      - The program checks it for typing slips.
    details: |
      Copy the International Standard Music Number from the item. Its last character is worked out from the others, which is how a slip is caught.
    examples: ["9790260000438"]
    rules: [{ kind: standard-number, scheme: ismn }]
    map:
      dc: identifier
      qdc: dc:identifier
      rosetta: { tag: "dcterms:ISMN", label: ISMN }
      primo: Identifier

  - id: uri
    label: URI
    repeatable: true
    meaning: item-url
    section: 16 Identifier
    ask: more
    unique: warning
    question: Does the item have a lasting web address?
    guidance:
      - Give the whole address, including its start, such as https://.
    details: |
      Give a web address or other Uniform Resource Identifier that names this item and no other.
    examples: ["http://example.org/absolute/URI/with/absolute/path/to/resource.txt"]
    rules: [{ kind: url, anyScheme: true }]
    map:
      dc: identifier
      qdc: dc:identifier
      rosetta: { tag: "dcterms:URI", label: URI }
      primo: Identifier

  - id: citation
    label: Citation
    repeatable: true
    split: false
    meaning: citation
    section: 16.1 Citation
    ask: more
    question: How should this item be cited?
    guidance:
      - Give enough detail to tell it from any other work.
      - Use APA style, unless the item's field of study has its own.
    details: |
      Write a reference to the item itself. The sixth edition of APA style is preferred, but the usual style of its subject is fine too.
    examples: ["Brown, D. (2003). The Da Vinci code: A novel. New York: Doubleday."]
    map:
      dc: identifier
      qdc: dcterms:bibliographicCitation
      rosetta: { tag: "dcterms:bibliographicCitation", label: Citation }
      primo: Identifier

  - id: location
    label: Location
    repeatable: true
    meaning: place
    section: 17.1 Location
    ask: more
    question: Does it show a spot too small to have a subject heading?
    guidance:
      - A town or other well-known place goes in Subject (LCSH).
      - Give a local place name, or latitude and longitude.
      - Where the original is kept goes in Notes.
    details: |
      Put the place that the item is about in Subject (LCSH) whenever a heading exists. Use this field for smaller places that have none, such as one corner of a campus, or for coordinates.
    examples: [Nature Preserve & Natural Areas]
    map:
      dc: coverage
      qdc: dcterms:spatial
      rosetta: { tag: "dcterms:spatial", label: Location }
      primo: Coverage

  - id: location_tgn
    label: Location (TGN)
    repeatable: true
    meaning: place
    section: 17.1 Location
    ask: more
    question: What place is it about, as named in the Getty thesaurus?
    guidance:
      - Use Getty's Thesaurus of Geographic Names (TGN).
      - Prefer Subject (LCSH) if it has a heading for the place.
    details: |
      The same as Location, for a name taken from Getty's Thesaurus of Geographic Names. It is marked as coming from that list.
    examples: [Chenango River]
    vocabulary: { lists: [tgn] }
    map:
      dc: coverage
      qdc: dcterms:spatial
      rosetta: { tag: "dcterms:TGN", xsiType: "dcterms:TGN", label: Location }
      primo: Coverage

  - id: time_period
    label: Time Period
    repeatable: true
    meaning: period
    section: 17.2 Time Period
    ask: more
    question: What period does the item show or tell about?
    guidance:
      - Give an era, a decade or a span of years.
      - Think of the content, not of when the item was made.
    details: |
      Name the time that the content deals with. For a named era or style, use a term from a list such as Getty's Art & Architecture Thesaurus where you can.
    examples: ["1950-1959", Gothic Revival]
    vocabulary: { lists: [aat] }
    map:
      dc: coverage
      qdc: dcterms:temporal
      rosetta: { tag: "dcterms:temporal", label: Time Period }
      primo: Coverage

  - id: related_to
    label: Related To
    repeatable: true
    meaning: relation
    section: 18 Related To
    ask: more
    question: Does it go with another item in a way that no other field covers?
    guidance:
      - Give the other item's title or identifier.
      - Use a more exact field, such as Includes or Replaces, if one fits.
    details: |
      Use this only if you are unsure how two items are connected, or none of the exact fields says it. Two pieces of one outfit are an example.
    examples: [Saeedpour2.2011.84.jpg]
    map:
      dc: relation
      qdc: dc:relation
      rosetta: { tag: "dc:relation", label: Related To }
      primo: Related To

  - id: collection
    label: Collection
    repeatable: true
    meaning: collection
    section: 18.1 Collection
    ask: once
    question: Which collection or series do the items belong to?
    guidance:
      - Use the established name, the same way every time.
      - For part of a collection, put a colon between the whole and the part.
    details: |
      Name each collection or series that the item is part of, in its established form. A sub-collection follows its parent after a space, a colon and a space.
    examples: [Binghamton University Photograph Collection, "Max Reinhardt Collection : Costume and Scene Design"]
    rules: [*colon]
    map:
      dc: relation
      qdc: dcterms:isPartOf
      rosetta: { tag: "dcterms:isPartOf", label: Collection }
      primo: Collection

  - id: includes
    label: Includes
    repeatable: true
    meaning: relation
    section: 18.2 Includes
    ask: more
    question: Does it contain other works?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Add each one separately.
    details: |
      Name works that are inside this one, such as the songs in a recital or a story that had been published before.
    examples: [Jingle bells ; Joy to the world]
    map:
      dc: relation
      qdc: dcterms:hasPart
      rosetta: { tag: "dcterms:hasPart", label: Includes }
      primo: Related To

  - id: format_of
    label: Format Of
    repeatable: true
    meaning: relation
    section: 18.3 Format Of
    ask: more
    question: Is it another work put into a different form?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that came first.
    details: |
      Name the work from which this item was made, where the content is the same and the form differs. For a stage set, name the play.
    examples: ["Shakespeare, William, 1564-1616. Hamlet"]
    map:
      dc: relation
      qdc: dcterms:isFormatOf
      rosetta: { tag: "dcterms:isFormatOf", label: Format Of }
      primo: Related To

  - id: has_format
    label: Has Format
    repeatable: true
    meaning: relation
    section: 18.4 Has Format
    ask: more
    question: Was it later put into a different form?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that came afterward.
    details: |
      Name a work that was made from this item, where the content is the same and the form differs. For a play, name the design of its stage set.
    examples: [Stage set from Hamlet production (1924-04-14)]
    map:
      dc: relation
      qdc: dcterms:hasFormat
      rosetta: { tag: "dcterms:hasFormat", label: Has Format }

  - id: references
    label: References
    repeatable: true
    meaning: relation
    section: 18.5 References
    ask: more
    question: Does it cite or point to another work?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that this item mentions.
    details: |
      Name the works that this item cites, discusses or points to.
    examples: ["Shakespeare, William, 1564-1616. Hamlet"]
    map:
      dc: relation
      qdc: dcterms:references
      rosetta: { tag: "dcterms:references", label: References }

  - id: referenced_by
    label: Referenced By
    repeatable: true
    meaning: relation
    section: 18.6 Referenced By
    ask: more
    question: Does another work cite or point to it?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that mentions this item.
    details: |
      Name the works that cite, discuss or point to this item.
    examples: ["Smith, John. Local history of the Southern Tier"]
    map:
      dc: relation
      qdc: dcterms:isReferencedBy
      rosetta: { tag: "dcterms:isReferencedBy", label: Referenced By }

  - id: earlier_version
    label: Earlier Version
    repeatable: true
    meaning: relation
    section: 18.7 Earlier Version
    ask: more
    question: Is it a new edition, translation or adaptation of another work?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - For a translation, name the work in its first language.
    details: |
      Name the earlier edition or version, where the content has changed and not just the form. For a translation, also say in Description which language it came from.
    examples: ["Jonas, Oswald. Einführung in die Lehre Heinrich Schenkers"]
    map:
      dc: relation
      qdc: dcterms:isVersionOf
      rosetta: { tag: "dcterms:isVersionOf", label: Earlier Version }

  - id: subsequent_version
    label: Subsequent Version
    repeatable: true
    meaning: relation
    section: 18.8 Subsequent Version
    ask: more
    question: Is there a later edition, translation or adaptation of it?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that came afterward.
    details: |
      Name a newer edition, a translation or an adaptation, where the content has changed and not just the form.
    examples: ["Jonas, Oswald. Introduction to the theory of Heinrich Schenker"]
    map:
      dc: relation
      qdc: dcterms:hasVersion
      rosetta: { tag: "dcterms:hasVersion", label: Subsequent Version }
      primo: Related Titles

  - id: requires
    label: Requires
    repeatable: true
    meaning: relation
    section: 18.9 Requires
    ask: more
    question: Does someone need another work, or a program, in order to use it?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - For software or equipment, the name is enough.
    details: |
      For a supplement, name the main work that it goes with. For a file that needs certain software or equipment, name that.
    examples: ["Mitchell, Bernard. History and criticism of Hamlet", Adobe Acrobat Reader]
    map:
      dc: relation
      qdc: dcterms:requires
      rosetta: { tag: "dcterms:requires", label: Requires }

  - id: required_by
    label: Required By
    repeatable: true
    meaning: relation
    section: 18.10 Required By
    ask: more
    question: Does it have a supplement that depends on it?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the extra material that goes with this item.
    details: |
      Name a supplement or other accompanying material that cannot be used without this item.
    examples: ["Mitchell, Bernard. Supplement to A history and criticism of Hamlet"]
    map:
      dc: relation
      qdc: dcterms:isRequiredBy
      rosetta: { tag: "dcterms:isRequiredBy", label: Required By }

  - id: replaces
    label: Replaces
    repeatable: true
    meaning: relation
    section: 18.11 Replaces
    ask: more
    question: Does it take the place of an older work?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that is now out of date.
    details: |
      Name the older work that people should stop using in favor of this item.
    examples: ["Campus parking rules, 1998"]
    map:
      dc: relation
      qdc: dcterms:replaces
      rosetta: { tag: "dcterms:replaces", label: Replaces }
      primo: Related To

  - id: replaced_by
    label: Replaced By
    repeatable: true
    meaning: relation
    section: 18.12 Replaced By
    ask: more
    question: Has a newer work taken its place?
    guidance:
      - Give the other work's title, its identifier or a full citation.
      - Name the work that people should now use.
    details: |
      Name the newer work that supersedes this item, so that a reader can follow the chain of versions.
    examples: ["Campus parking rules, 2004"]
    map:
      dc: relation
      qdc: dcterms:isReplacedBy
      rosetta: { tag: "dcterms:isReplacedBy", label: Replaced By }
      primo: Related To

  - id: conforms_to
    label: Conforms To
    repeatable: true
    meaning: relation
    section: 18.13 Conforms To
    ask: more
    question: Does it meet a recognized standard?
    guidance:
      - Name the standard, such as one for teaching or accessibility.
    details: |
      Name any established standard that the item follows and that matters to those who use it.
    examples: [ADA]
    map:
      dc: relation
      qdc: dcterms:conformsTo
      rosetta: { tag: "dcterms:conformsTo", label: Conforms To }

  - id: technical_metadata
    label: Technical Metadata
    aliases: [Digital Specifications]
    repeatable: true
    split: false
    meaning: technical
    section: 19 Technical Metadata
    ask: once
    fromFile: ["{scanner}; {software}; {resolution} dpi", "{scanner}; {resolution} dpi", "{resolution} dpi"]
    question: How are the digital copies made?
    guidance:
      - Give the file type, equipment, software, resolution and color setting.
      - Mention anything that a computer needs in order to open them.
    details: |
      Give the technical details that suit this kind of item: how it is reached, what system it needs, its resolution, its file type and so on. Rosetta records some of this by itself, but put in as much as you can all the same.
    examples: [Master tiff - Canon DR7080C; CapturePerfect 3.0; 600 dpi; 256-level gray; no compression]
    map:
      dc: description
      qdc: dc:description
      rosetta: { tag: "dc:technical", label: Technical Metadata }
      primo: Technical Metadata

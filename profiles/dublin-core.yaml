id: dublin-core
name: Plain Dublin Core
summary: A short, general form for anyone who has no guideline to follow.
guideline:
  title: Dublin Core Metadata Element Set
  publisher: Dublin Core Metadata Initiative
  version: "1.1"
  license: CC BY 4.0
separator: "; "
target: csv

order: [title, description, creator, date, type, subject, coverage, language, file_name, identifier, format, rights]

fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    section: Title
    question: What would you call this item?
    guidance:
      - Copy its printed title or caption, or make up a short, clear one
      - Add a place or date if that helps tell it from similar items
    details: >-
      The title is what people see first in a list of results, and the only thing that this profile insists on. If the
      item has none, say in a few words what it shows or is.
    examples: [Old mill in winter, "Letter from Ada Crawford to her brother, 1918"]
    unique: warning
    rules:
      - { kind: placeholder, message: Make up a short title that says what the item shows or is. }
    map: { dc: title, qdc: "dc:title" }

  - id: creator
    label: Creator
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Creator
    question: Who made it? Name the photographer, author, artist or organization.
    guidance:
      - "Type a name as you would say it: Fred Long is offered as Long, Fred"
      - Add birth and death years if you know them
      - Skip this if nobody knows
    details: >-
      Name whoever is mainly responsible for the original. People are written surname first, so that they sort well.
      Organizations keep their usual name. Write a name the same way on every record.
    examples: ["Long, Fred", "Crawford, Ada, 1881-1962", Smith County Historical Society]
    rules: [{ kind: name }]
    map: { dc: creator, qdc: "dc:creator" }

  - id: subject
    label: Subject
    obligation: recommended
    repeatable: true
    meaning: subject
    section: Subject
    question: What is it about? Name the main things, people or events.
    guidance:
      - Add one subject at a time. Two to five are usually enough
      - Reuse a term that is offered, so that similar items are found together
    details: >-
      Any words are accepted. Terms from a standard list make searching more reliable, and are offered once you have
      added one, such as the Thesaurus for Graphic Materials or Library of Congress Subject Headings.
    examples: [Mills; Rivers; Winter]
    vocabulary: { lists: [tgm, lcsh, aat] }
    map: { dc: subject, qdc: "dc:subject" }

  - id: description
    label: Description
    obligation: recommended
    meaning: description
    section: Description
    question: What does the item show or say?
    guidance:
      - "Write a few plain sentences: who, what and where"
      - Quote any caption or handwritten note
    details: Tell someone who cannot see the item what is in it, using the words that they would search for.
    examples: ["Three children skate on the mill pond, with the gristmill behind them."]
    input: long
    map: { dc: description, qdc: "dc:description" }

  - id: publisher
    label: Publisher
    repeatable: true
    meaning: original-publisher
    section: Publisher
    question: If the item was published, who published it?
    guidance:
      - Copy the name as it is printed
    details: Name the company, organization or person that issued the item.
    examples: [Valley Postcard Company]
    ask: more
    map: { dc: publisher, qdc: "dc:publisher" }

  - id: contributor
    label: Contributor
    repeatable: true
    meaning: contributor
    section: Contributor
    question: Did anyone else help make it, such as an editor or interviewer?
    guidance:
      - "Type the name and what they did: John Smith (Interviewer)"
    details: Name people or organizations that had a smaller part than the creator. Write them as for Creator.
    examples: ["Smith, John (Interviewer)"]
    ask: more
    rules: [{ kind: name }]
    map: { dc: contributor, qdc: "dc:contributor" }

  - id: date
    label: Date
    obligation: recommended
    meaning: date
    section: Date
    question: When was the item itself made? Not when it was scanned.
    guidance:
      - "Type as much as you know, in any form: Sept 15 1917, May 1900, 1921"
      - "A guess or a span of years is fine: about 1934, 1907 to 1915"
      - Skip this if you have no idea
    details: >-
      Dates are written year first, in the international form (ISO 8601 and its extension, EDTF) that other systems can
      read. A slash joins the two ends of a span, ~ means "about", and ? means "probably".
    examples:
      - { value: "1917-09-15", note: "September 15, 1917" }
      - { value: "1934~", note: about 1934 }
      - { value: "1907/1915", note: 1907 to 1915 }
    rules:
      - kind: date
        range: "{from}/{to}"
        dayRange: "{from}/{to}"
        approximate: "{date}~"
        approximateRange: "{from}~/{to}~"
        probable: "{date}?"
    map: { dc: date, qdc: "dc:date" }

  - id: type
    label: Type
    obligation: recommended
    repeatable: true
    meaning: type
    section: Type
    question: Broadly, what kind of thing is the original?
    guidance:
      - Type an everyday word, such as photo, letter, map or tape
      - An illustrated book can be both Text and Still Image
    details: Choose from Dublin Core's twelve types. Describe the original and not its scan, so a scanned letter is Text.
    examples: [Still Image, Text, Sound]
    vocabulary: { lists: [dcmi-types], control: closed }
    map: { dc: type, qdc: "dc:type" }

  - id: format
    label: Format
    meaning: media-type
    section: Format
    question: What kind of file is the digital copy?
    guidance:
      - Type the end of the file's name, such as jpg, tif, pdf or mp3
      - With no file, you can give the original's material or size instead
    details: A kind of file is written as its standard media type. Dublin Core also allows a material, size or length here.
    examples: [image/jpeg, application/pdf]
    fromFile: ["{mediaType}"]
    rules:
      - { kind: media-type, position: anywhere, allowUnlisted: true, fileField: file_name }
    map: { dc: format, qdc: "dc:format" }

  - id: identifier
    label: Identifier
    obligation: recommended
    meaning: identifier
    section: Identifier
    question: What number or code tells this item from all the others?
    guidance:
      - Use an accession number, or the file name without its ending
    details: Any code will do, as long as it belongs to this item alone and will not change.
    examples: [mill001, 2019.14.3]
    unique: error
    sequence: true
    fromFile: ["{stem}"]
    rules: [{ kind: suggest, from: file_name, take: stem }]
    map: { dc: identifier, qdc: "dc:identifier" }

  - id: source
    label: Source
    meaning: source
    section: Source
    question: Was it taken from something larger, such as a book or album?
    guidance:
      - Name that work, or the box and folder where the original is kept
    details: Give enough for someone to find what this item was copied or taken from.
    examples: ["Crawford family album, page 12"]
    ask: more
    map: { dc: source, qdc: "dc:source" }

  - id: language
    label: Language
    repeatable: true
    meaning: language
    section: Language
    question: What language is it written or spoken in?
    guidance:
      - "Type the language's name and its code is written: German becomes deu"
      - Skip this for a picture or object with no words
    details: Languages are stored as three-letter codes from ISO 639-3, which are looked up for you.
    examples: [{ value: eng, note: English }, { value: spa, note: Spanish }]
    rules: [{ kind: language, write: iso639-3 }]
    map: { dc: language, qdc: "dc:language" }

  - id: relation
    label: Relation
    repeatable: true
    meaning: relation
    section: Relation
    question: Does it belong with something else, such as a collection or series?
    guidance:
      - Give the other thing's name or web address
    details: Point to a collection that includes the item, another version of it, or anything else closely tied to it.
    examples: [Crawford Collection]
    ask: more
    map: { dc: relation, qdc: "dc:relation" }

  - id: coverage
    label: Coverage
    repeatable: true
    meaning: place
    section: Coverage
    question: What place does it show or talk about?
    guidance:
      - Give the town with its state or country
      - A period that the item is about can go here too
    details: Name the place or time that the item is about, which may not be where or when it was made.
    examples: ["Fonda, New York", "Paris, France"]
    map: { dc: coverage, qdc: "dc:coverage" }

  - id: rights
    label: Rights
    obligation: recommended
    meaning: rights
    section: Rights
    question: Is it under copyright, and may people reuse it?
    guidance:
      - Type what you know, such as public domain, in copyright or don't know
      - A Creative Commons license, or your own wording, is fine too
    details: >-
      A standard statement from RightsStatements.org, or a Creative Commons license, is understood by people and
      computers everywhere. It is written as its name and web address. If nobody has looked into the copyright, choose
      Copyright Not Evaluated.
    examples: ["Copyright Not Evaluated; http://rightsstatements.org/vocab/CNE/1.0/"]
    ask: once
    rules: [{ kind: rights, write: label-uri, freeText: accept }]
    map: { dc: rights, qdc: "dc:rights" }

  - id: file_name
    label: File Name
    meaning: file-name
    question: What is the name of the scan or other digital file?
    guidance:
      - Copy the name exactly, with its ending, such as mill001.jpg
      - Skip this if there is no file
    details: This is not one of Dublin Core's fifteen elements. It ties the record to its file, and stays out of XML exports.
    examples: [mill001.jpg]
    unique: warning
    sequence: true
    fromFile: ["{name}"]

id: nyheritage-collection
name: New York Heritage collection
summary: The page that introduces one digital collection on New York Heritage.
guideline:
  title: Metadata Dictionary and Usage Guide, Part II
  publisher: New York Heritage Digital Collections
  version: "4 (2017)"
  license: CC BY-SA 4.0
separator: "; "
target: csv

fields:
  - id: collection_title
    label: Collection Title
    obligation: required
    meaning: title
    section: Part II, Collection Title
    question: What is the collection called?
    guidance:
      - Use exactly the name that its items have in Digital Collection
    details: >-
      This name heads the collection's page and ties it to its items. Send it to your library council early, so that
      they can add it to the list for the items' Digital Collection field.
    examples: [Crawford Collection]
    unique: warning

  - id: abstract
    label: Abstract
    obligation: required
    meaning: abstract
    section: Part II, Abstract
    question: In one or two sentences, what is in the collection?
    guidance:
      - This is the preview that people see while browsing
      - There is room for a longer account in Scope and Content
    details: Say whose materials these are and what kinds there are, in two sentences at most.
    examples:
      - Postcards and snapshots of Mohawk Valley canal towns. Most were gathered by a lock tender's family.
    input: long
    rules: [{ kind: length, sentences: 2 }]

  - id: extent
    label: Extent
    obligation: required
    meaning: physical-description
    section: Part II, Extent
    question: How many items does the collection have?
    guidance:
      - This is counted for you from the saved items
    details: Archival standards ask for the size of every collection. New York Heritage takes it from the item count.
    examples: [120 items]
    ask: never
    derive: { kind: count }

  - id: dates_of_original
    label: Dates of Original
    obligation: recommended
    meaning: date
    section: Part II, Dates of Original
    question: Over which years were the original items made?
    guidance:
      - The years of the saved items are filled in. Change them if need be
      - "Give the first and last years, or a single year: 1785 to 1960"
      - "If most are from a shorter span, add it: 1785-1960, bulk 1916-1958"
      - No idea at all? Type undated
    details: >-
      Give the span from the earliest item to the latest, going by the items themselves or any source that you trust.
      You may add the years in which most of them fall, after the word bulk or predominant. An estimate starts with
      "c.".
    examples:
      - 1785-1960
      - { value: "1785-1960, bulk 1916-1958", note: most are from 1916 to 1958 }
      - { value: c.1870-1879, note: an estimate }
      - undated
    derive: { kind: span, from: hidden_date }
    rules:
      - kind: date
        range: "{from}-{to}"
        approximate: "c.{date}"
        approximateRange: "c.{from}-{to}"
        bulk: true
        unknown: word
        unknownWord: undated

  - id: time_periods
    label: Time Periods
    obligation: recommended
    repeatable: true
    meaning: period
    section: Part II, Time Periods
    question: Which decades do the items come from?
    guidance:
      - This is worked out for you from the items' Hidden Date
    details: Visitors can browse collections by decade. To change this list, correct the dates on the items.
    examples: [1900s; 1920s; 1930s]
    ask: never
    derive: { kind: decades, from: hidden_date }

  - id: creators
    label: Creators
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Part II, Creators
    question: Who made most of the items?
    guidance:
      - The three names used most in the items' Creator are filled in for you
    details: Each spelling of a name is counted separately, so write names the same way on every item.
    examples: ["Blackwell, Elizabeth, 1821-1910; Fenner, George W."]
    ask: never
    derive: { kind: top, from: creator, limit: 3 }

  - id: subjects
    label: Subjects
    obligation: recommended
    repeatable: true
    meaning: subject
    section: Part II, Subjects
    question: What are most of the items about?
    guidance:
      - The three terms used most in the items' Subject are filled in for you
    details: To change these, correct the subjects on the items.
    examples: [Canals; Boats; Bridges]
    ask: never
    derive: { kind: top, from: subject, limit: 3 }

  - id: topic
    label: New York Heritage Topic
    aliases: [NY Heritage Topic]
    obligation: recommended
    repeatable: true
    section: Part II, New York Heritage Topic
    question: Under which broad topics should people find the collection?
    guidance:
      - Type an everyday word, such as farm, school or trains
      - Choose up to three
    details: >-
      Visitors browse collections by these topics. If three do not seem enough, the collection may be better split into
      smaller ones. Topics are given to collections only, not to single items.
    examples: [Agriculture; Environment & Nature; Ethnic Groups]
    vocabulary: { lists: [nyheritage-topics], control: closed }
    rules:
      - { kind: most-values, max: 3, why: A collection that needs more than three topics may be too broad. }

  - id: locations
    label: Locations
    obligation: recommended
    repeatable: true
    meaning: place
    section: Part II, Locations
    question: Which places are the items about?
    guidance:
      - Up to ten places are filled in for you from the items' Location
    details: The places named most often are kept. To change them, correct Location on the items.
    examples: [Syracuse (N.Y.); Utica (N.Y.)]
    ask: never
    derive: { kind: top, from: location, limit: 10 }
    rules: [{ kind: most-values, max: 10 }]

  - id: historical_context
    label: Historical Context
    obligation: recommended
    meaning: note
    section: Part II, Historical Context
    question: What is the story of the people or organization behind the collection?
    guidance:
      - "For a person or family: names, dates, homes, schooling and work"
      - "For an organization: what it did, where, and when it began and ended"
      - Include only what helps someone make sense of the items
    details: >-
      Write a short history of the collection's makers and main subjects, from the items or any source that you trust.
      For people, you might also mention their pastimes and important relationships. For an organization, give its
      name, its purpose and its ties to other bodies. Archivists call this the administrative or biographical history,
      and the DACS standard describes it in section 2.7.
    examples:
      - Ada Crawford (1881-1962) taught school in Fonda for forty years and photographed the village as it changed.
    input: long

  - id: scope_and_content
    label: Scope and Content
    obligation: required
    meaning: description
    section: Part II, Scope and Content
    question: What will a researcher find in the collection?
    guidance:
      - Say what kinds of items there are, and how they came to be made
      - Mention the years, places, people and events that they cover
      - One paragraph is often enough. Write three at most
    details: >-
      Help a researcher decide whether the collection is worth a look. Besides its kinds of items, dates, places and
      topics, mention any gaps, or changes of owner that affect it. You may find this easier once all the items are
      described, and you can send your council a fuller version later.
    examples:
      - The collection has 85 postcards and two albums of snapshots from 1905 to 1930. They show locks, barges and main
        streets between Amsterdam and Little Falls.
    input: long
    rules: [{ kind: length, paragraphs: 3 }]

  - id: publisher_of_digital_collection
    label: Publisher of Digital Collection
    meaning: digital-publisher
    section: Part II, Publisher of Digital Collection
    question: Who scanned and described the collection?
    guidance:
      - Name the people and organizations, and say what each did
    details: This credit appears on the collection's page. Write it in ordinary sentences.
    examples: [Scanned by Hometown Public Library. Described by members of the Smith County Historical Society.]
    input: long

  - id: source_scope_and_content
    label: Scope and Content of Source Collection
    meaning: source
    section: Part II, Scope and Content of Source Collection
    question: If only part of a larger collection was scanned, what is in the whole?
    guidance:
      - Borrow from the larger collection's finding aid if it has one
      - Skip this if everything was scanned
    details: >-
      Describe the physical collection from which the scans were chosen, in the same way as for Scope and Content, so
      that researchers know what else they could see in person.
    examples:
      - The Crawford family papers fill twelve boxes and also include farm accounts and letters from 1860 to 1962.
    input: long

  - id: finding_aid_url
    label: Finding Aid URL
    meaning: relation
    section: Part II, Finding Aid URL
    question: Is there an online guide (a finding aid) to the collection?
    guidance:
      - Paste its web address, or skip this
    details: A finding aid lists what an archival collection holds. The collection's page links to it.
    examples: [http://bigstate.edu/archivalfindingaid]
    rules: [{ kind: url }]

  - id: collection_type
    label: Collection Type
    meaning: genre
    section: Part II, Collection Type
    question: Is the collection all or mostly one kind of item, such as yearbooks?
    guidance:
      - Type Yearbooks to have it listed on the yearbooks page
      - Most other collections skip this
    details: >-
      New York Heritage uses this to build pages for one kind of material. So far the only such page is for yearbooks,
      and it also uses the next three fields.
    examples: [Yearbooks]
    vocabulary: { lists: [nyheritage-formats] }

  - id: yearbook_title
    label: Yearbook Title
    section: Part II, Yearbook Title
    question: For yearbooks only, what are they called?
    guidance:
      - If the name changed over the years, list each, with commas between
      - Keep each school's yearbooks in a collection of their own
    details: These titles appear on the yearbooks page. They should all come from one school.
    examples: [The Ledger, "The Criterion, Pirates"]

  - id: school_name
    label: School Name
    section: Part II, School Name
    question: For yearbooks only, which school published them?
    guidance:
      - Name the school, college or district
    details: This appears on the yearbooks page.
    examples: [Whitesboro Central School District]

  - id: school_city
    label: School City
    section: Part II, School City
    question: For yearbooks only, where is the school?
    guidance:
      - Give the city, town or village and the state
    details: This appears with the school's name on the yearbooks page.
    examples: ["Whitesboro, NY"]

  - id: author_of_metadata
    label: Author of Metadata
    section: Part II, Author of Metadata
    question: Who wrote this description of the collection?
    guidance:
      - Write names as you would say them, with commas between
    details: Name whoever wrote this record, not everyone who described the items. It appears on the collection's page.
    examples: ["Jane Smith, John Carrollton"]

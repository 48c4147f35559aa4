id: wabash
name: Wabash Valley Visions and Voices
summary: Libraries, museums and communities of west central Indiana, in CONTENTdm.
guideline:
  title: Metadata Guidelines for Wabash Valley Visions and Voices
  publisher: Wabash Valley Visions and Voices
  version: Revised 2008-01-28
separator: "; "
target: contentdm
exercises: wabash/exercises.yaml
order: [title, description, type, material_type, author, photographer, artist, publisher, date_original, coverage,
  subject, wv3_subject, transcription, format_of_original, date_digital, technical_metadata, item_id]

fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    section: Title
    question: What is the item called? If it has no title, make up a short one.
    guidance:
      - Copy the item's title in its own language, or say briefly what it is.
      - Use capitals only for the first word and for names.
      - Leave off an opening "A", "An" or "The".
    details: |
      Use the name that the maker or publisher gave the item. When there is none, write a brief one that tells this item from others.

      Start with a capital. After that, only names of people, places and groups get one. Leave off an opening "A", "An" or "The".

      Some collections give every item the same general title, such as the project's name, and put the specific one in Alternative Title. Ask the project staff whether yours does.

      For an item in another language, give the title in that language.
    examples: [Covered bridge at Mecca, Miners outside the Dugger pit]
    rules:
      - &no-article { kind: no-article, why: Titles are filed by their first real word. }
      - { kind: capitals, style: sentence }
      - { kind: placeholder, message: "Make up a short title that says what the item is." }
    map: { dc: title, qdc: "dc:title", other: { Indiana Memory: Title } }

  - id: alternative_title
    label: Alternative Title
    aliases: [Title.Alternative]
    repeatable: true
    meaning: alternative-title
    section: Alternative Title
    ask: more
    question: Is the item known by any other title?
    guidance:
      - Give any other name that someone might look for.
      - If Title is only the project's name, put the specific title here.
    details: |
      This is for any title that could stand in for the main one: a cover title, a nickname or a translation. As in Title, leave off an opening "A", "An" or "The".
    examples: [Big Raccoon Creek bridge]
    rules: [*no-article]
    map: { dc: title, qdc: "dcterms:alternative" }

  - id: description
    label: Description
    obligation: required
    meaning: description
    section: Description
    input: long
    question: What does the item show or say?
    guidance:
      - Write a sentence or two, with the words that people might search for.
      - Name the people, and mention anything that makes this item special.
      - Don't start with "A" or "The". The program adds the final period.
    details: |
      Tell what is in the item, in your own words. A summary or a list of contents will do.

      Searches look here, so work in the important words. This is the place for people's names and for unusual features that no subject heading covers.

      Do not start with "A", "An" or "The". End with a period.
    examples:
      - Twelve miners with lunch pails stand at the pit entrance. Foreman Otto Hale is at far left.
    rules:
      - { kind: no-article, why: Wabash Valley starts a description with its first real word. }
      - { kind: final-period }
    map: { dc: description, qdc: "dc:description", other: { Indiana Memory: Description } }

  - id: transcription
    label: Transcription
    aliases: [Transcript]
    meaning: transcript
    section: Transcription
    input: long
    fromFile: ["{text}"]
    question: Are there words on the item? Copy them here.
    guidance:
      - Copy the words exactly, mistakes and all.
      - Include inscriptions, captions and notes on the back.
      - You can paste text that a computer read from the scan (OCR).
    details: |
      A word-for-word copy lets people search the text of a letter, diary or book. Type it, or paste the result of text recognition (OCR).

      For a postcard, photograph or trophy, copy whatever is written, printed or engraved on it.
    examples: ["Dear Nell, arrived safe in Brazil. Home Sunday. Tom"]
    map: { dc: description, qdc: "dc:description", other: { Indiana Memory: Transcript } }

  - id: author
    label: Author
    aliases: [Creator]
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Author
    question: Who wrote it? Skip this if you don't know, or if no one did.
    guidance: &name-guidance
      - Type the name as you would say it. It is offered back surname first.
      - A group or business keeps its name in the usual order.
      - Add each name separately, with no role after it.
    details: &name-details |
      Look the person, group or event up at authorities.loc.gov, and copy the Library of Congress form of the name if there is one. If not, build the name by the Anglo-American Cataloguing Rules (AACR2), which for a person comes to surname, comma, first name.

      You may give several names. Writers, photographers and artists each have a field of their own, so no role follows the name. Leave the field empty when the name is not known.
    examples: ["Debs, Eugene V. (Eugene Victor), 1855-1926", Sisters of Providence]
    vocabulary: &names { lists: [lcnaf] }
    rules: [&name { kind: name, role: none }]
    map: &creator { dc: creator, qdc: "dc:creator", other: { Indiana Memory: Creator } }

  - id: photographer
    label: Photographer
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Photographer
    question: Who took the photograph? Skip this if you don't know, or if it isn't one.
    guidance: *name-guidance
    details: *name-details
    examples: ["Martin, Kenneth", Wabash Portrait Studio]
    vocabulary: *names
    rules: [*name]
    map: *creator

  - id: artist
    label: Artist
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Artist
    question: Who drew, painted or sculpted it? Skip this if it is not a work of art.
    guidance: *name-guidance
    details: *name-details
    examples: ["Wilson, Gilbert, 1907-1991"]
    vocabulary: *names
    rules: [*name]
    map: *creator

  - id: contributor
    label: Contributor
    aliases: [Contributors]
    repeatable: true
    meaning: contributor
    section: Contributor
    ask: more
    question: Did anyone else have a real, but smaller, part in making it?
    guidance:
      - For example an editor, or an agency or program behind the maker.
      - Type the name as you would say it. It is offered back surname first.
      - Someone who only donated the item goes in Provenance.
    details: |
      Name people or groups who shaped the content, but less than the Author, Photographer or Artist did. A government department or a program that the maker belonged to counts.

      Copy the form of the name at authorities.loc.gov if there is one.
    examples: ["Hale, Ruth", Indiana. Department of Conservation]
    vocabulary: *names
    rules: [*name]
    map: { dc: contributor, qdc: "dc:contributor" }

  - id: publisher
    label: Publisher
    obligation: recommended
    repeatable: true
    meaning: original-publisher
    section: Publisher
    question: Who published the original? Skip this if it was never published.
    guidance:
      - Look on the title page, or along the edge or back of a postcard.
      - Skip this if the publisher is also the author, photographer or artist.
      - Spell a publisher's name the same way every time.
    details: |
      Name whoever issued the item to the public. A name that is already in Author, Photographer or Artist is not repeated here.

      Keep to one form of each name, from authorities.loc.gov or a similar list if you can.
    examples: [Curt Teich & Co., Vintage Books]
    vocabulary: *names
    rules:
      - { kind: not-same-as, fields: [author, photographer, artist], why: Wabash Valley names a maker only once. }
    map: { dc: publisher, qdc: "dc:publisher" }

  - id: repository
    label: Repository
    obligation: required
    meaning: holding-institution
    section: Repository
    ask: once
    question: Which institution owns the item? Give its name and address.
    guidance:
      - Use the wording that the project has approved for your institution.
      - New wording has to be sent to the project for approval.
    details: |
      Give the name and address of the owner of the original, worded the same way in every record.

      The project keeps a list of approved wordings, which the guideline does not print, so this catalog keeps its own. A new one can be put forward for approval.
    examples: ["Vigo County Public Library, One Library Square, Terre Haute, Indiana 47807"]
    # The guideline does not print this list, so each catalog keeps its own.
    vocabulary: { lists: [local-repository], control: approval }
    map: { dc: publisher, qdc: "dc:publisher", other: { Indiana Memory: Publisher } }

  - id: date_digital
    label: Date Digital
    aliases: [Date.Digital, Date.Created]
    obligation: required
    meaning: date-digitized
    section: Date Digital
    fromFile: ["{date}"]
    question: When was the digital copy added to the collection?
    guidance:
      - The year is enough. Add the month and day if you know them.
      - Type it any way you like, such as March 9, 2024.
    details: |
      This is the date on which the item went into the digital collection, not the date of the original. Only the year is required.

      It is written year first, with hyphens: 2008, 2008-01 or 2008-01-28. Work that took several years is written as a span.
    examples: ["2008", "2008-01-28"]
    rules: [{ kind: date, range: "{from}-{to}", unknown: estimate, earliest: 1970, notBefore: [date_original] }]
    map: { dc: date, qdc: "dcterms:created", other: { Indiana Memory: Date.Digital } }

  - id: date_original
    label: Date Original
    aliases: [Date.Original, Date.Issued]
    obligation: required
    meaning: date
    section: Date Original
    question: When was the original published or made? Not when it was scanned.
    guidance:
      - Type as much as you know, any way you like, such as Jan 2, 1925.
      - Not sure? Type about 1940, 1800s or 19th century.
      - No idea? Give a span that must include it, such as 1900-1915.
    details: |
      Give the date of publication. For something never published, give the date when it was made.

      A known date is written year first: 1925, 1925-01 or 1925-01-02. A span is 1901-1907.

      Other dates take library forms: [ca. 1940] is about 1940, 1907? is probably 1907, 18--? is probably in the 1800s, and C1920 is a copyright date. Other forms from the AACR2 cataloging rules, such as [192-] or [not after 1920], stay as you type them. Computers sort and search these poorly, so be exact when you can.

      Wabash Valley does not use "unknown". Give a span of years, however wide.
    examples:
      - "1925-01-02"
      - { value: "[ca. 1940]", note: about 1940 }
      - 1900-1915
      - { value: "1907?", note: probably 1907 }
      - { value: "18--?", note: probably in the 1800s }
      - { value: C1920, note: copyright 1920 }
      - 19th century
    rules:
      - kind: date
        range: "{from}-{to}"
        approximate: "[ca. {date}]"
        approximateRange: "[ca. {from}-{to}]"
        probable: "{date}?"
        decade: "{year}s"
        century: "{ordinal} century"
        copyright: C{year}
        # The forms of AACR2, which the guideline names as its rules for dates.
        keep:
          - '\d\d[\d-]-\??'
          - '\[\d\d(\d\d|\d-|--)\??\]'
          - '\[(between \d{4} and|\d{4} or|not before|not after) \d{4}\]'
        unknown: estimate
    map: { dc: date, qdc: "dcterms:issued", other: { Indiana Memory: Date.Original } }

  - id: coverage
    label: Coverage
    obligation: required
    repeatable: true
    meaning: place
    section: Coverage
    question: What place does the item show or tell about?
    guidance:
      - Type the town or county. The program adds the rest, and the date.
      - Give the place in the item, not the place where it is kept.
      - Any place will do, inside the Wabash Valley or not.
    details: |
      Go from large to small and end with the date, with " -- " between the parts: country, state, county, town, date. Fill in as many parts as you know.

      Here a full date is spelled out, as in January 2, 1925 or October 1897. An uncertain date is written as in Date Original.

      Towns in Clay, Greene, Knox, Parke, Sullivan and Vermillion counties are offered first. For places outside the region, use the name in the Getty Thesaurus of Geographic Names (TGN).

      A place given here need not be repeated in Subject.
    examples:
      - United States -- Indiana -- Clay County -- Brazil -- January 2, 1925
      - United States -- Indiana -- Vigo County -- Terre Haute -- October 1897
      - United States -- Indiana -- Parke County -- 1972
    rules:
      - kind: place
        parts: [country, state, county, town]
        separator: " -- "
        homeState: Indiana
        dateFrom: date_original
        localTowns:
          Clay County: [Brazil, Carbon, Center Point, Clay City, Harmony, Knightsville, Staunton]
          Greene County: [Bloomfield, Jasonville, Linton, Lyons, Newberry, Switz City, Worthington]
          Knox County: [Bicknell, Bruceville, Decker, Edwardsport, Monroe City, Oaktown, Sandborn, Vincennes, Wheatland]
          Parke County: [Bloomingdale, Marshall, Mecca, Montezuma, Rockville, Rosedale]
          Sullivan County: [Carlisle, Dugger, Farmersburg, Hymera, Merom, Shelburn, Sullivan]
          Vermillion County: [Cayuga, Clinton, Dana, Fairview Park, Newport, Perrysville, Universal]
    map: { dc: coverage, qdc: "dc:coverage" }

  - id: subject
    label: Subject
    obligation: required
    repeatable: true
    meaning: subject
    section: Subject
    question: What is the item about?
    guidance:
      - Give one to four topics, people, groups or events.
      - Say what it shows, not what it is. "Postcards" is a Material Type.
      - The place is already in Coverage, so you need not repeat it.
    details: |
      Choose terms for what a picture shows or what a text discusses. People, groups and events closely tied to the item count too. One term is required; try to stop at four.

      Terms come from the Thesaurus for Graphic Materials (TGM) or Library of Congress Subject Headings (LCSH), and names from authorities.loc.gov. A term that is new to the project is reviewed by a collection administrator.

      Words for the kind of item, such as "photographic print", belong in Material Type.
    examples: [Covered bridges, Coal miners, "Debs, Eugene V. (Eugene Victor), 1855-1926"]
    vocabulary: { lists: [tgm, lcsh, lcnaf], control: approval }
    rules:
      - { kind: most-values, max: 4 }
      - { kind: not-same-as, fields: [material_type], why: "Subject says what the item is about, not what it is." }
      - kind: avoid
        matches: ^photographic prints?$
        ignoreCase: true
        message: This says what the item is, which belongs in Material Type.
    map: { dc: subject, qdc: "dc:subject", other: { Indiana Memory: Subject } }

  - id: wv3_subject
    label: WV3 Subject
    aliases: [WV3 Subjects]
    obligation: required
    repeatable: true
    meaning: subject
    section: WV3 Subject
    question: Which of the project's broad topics fit best?
    guidance:
      - Pick one to three from the list.
      - Everyday words work too, such as farm, school or train.
    details: |
      These 21 broad topics let visitors browse the whole project. Pick the closest match, even if none is perfect. One is required; try to stop at three.
    examples: [Coal, Business & Industry]
    vocabulary: { lists: [wabash-subjects], control: closed }
    rules: [{ kind: most-values, max: 3 }]
    map: { dc: subject, qdc: "dc:subject" }

  - id: provenance
    label: Provenance
    aliases: [Donor]
    repeatable: true
    meaning: provenance
    section: Provenance
    ask: more
    question: Who donated the item, or owned it before?
    guidance:
      - Give a donor's name with the surname first.
      - Add each donor or earlier owner separately.
    details: |
      Record what is known about who has owned the original, starting with the donor. Copy the form of a name at authorities.loc.gov if there is one. Otherwise write surname, comma, first name.
    examples: ["Hale, Ruth"]
    rules: [{ kind: name, role: none, severity: hint }]
    map: { dc: contributor, qdc: "dc:contributor" }

  - id: type
    label: Type
    obligation: required
    repeatable: true
    meaning: type
    section: Type
    question: What broad kind of thing is the original?
    guidance:
      - Type an everyday word, such as photo, letter or tape.
      - A scan of a page of words is Text.
      - A picture taken to record a coin, trophy or bridge is Physical Object.
      - Still Image and Moving Image come with Image, which is added for you.
    details: |
      Choose from the Dublin Core types, thinking of the original and not the scan.

      Photographs, paintings, drawings, plans and maps get two terms, Image and Still Image. Films and videos get Image and Moving Image.

      Anything meant for reading is Text, even as a scan. When the digital picture stands in for a solid object, such as a coin, a trophy or a bridge, choose Physical Object.
    examples: [{ value: Image; Still Image, note: a photograph }, Text, Physical Object]
    vocabulary: { lists: [wabash-types], control: closed }
    rules: [{ kind: terms, implies: { Still Image: [Image], Moving Image: [Image] } }]
    map: { dc: type, qdc: "dc:type" }

  - id: material_type
    label: Material Type
    aliases: [Item Type]
    obligation: required
    repeatable: true
    meaning: genre
    section: Material Type
    question: What exactly is the original?
    guidance:
      - Type an everyday word, such as photo, letter or yearbook.
      - Tools and household things are Equipment; keepsakes are Memorabilia.
      - Records and print that fit nothing else are Documents.
    details: |
      Say what the original is, not what it is about. Choose from the project's 30 terms.

      If none fits, find a genre term in the Thesaurus for Graphic Materials (TGM II). It is kept as a proposal until the project approves it.
    examples: [Photographs, Postcards, { value: Viewbooks, note: a yearbook }]
    vocabulary: { lists: [wabash-material-types], control: approval }
    map: { dc: type, qdc: "dc:type", other: { Indiana Memory: Item Type } }

  - id: technical_metadata
    label: Technical Metadata
    aliases: [Format]
    obligation: required
    meaning: technical
    section: Technical Metadata
    fromFile: ["{mediaType} {minutes} min.", "{mediaType}", "{scanner}", "{software}", "{resolution} ppi"]
    question: What kind of file is it, and how was it made?
    guidance:
      - Start with the kind of file, such as tiff, jpg, pdf or mp3.
      - Then add the scanner or camera, and the software with its version.
      - End with resolution and bit depth, if you know them.
      - Put a semicolon between the parts.
    details: |
      Begin with the file's media type, such as image/tiff. A scanned page is still an image here, and a PDF is application/pdf. A size or running time may follow it.

      Then give each of these that you know, with semicolons between them: the scanner, any other equipment, the software and its version, and the resolution and bit depth of the master TIFF.

      Older records call this field Format.
    examples:
      - image/tiff; MicroTek ScanMaker 9800XL; Adobe Photoshop CS2 9.0; 600 ppi
      - application/pdf
      - audio/mp3 10 min.
    rules:
      - { kind: media-type, position: first, accept: [audio/mp3], fileField: item_id }
      - kind: avoid
        matches: ', (?<=^[^;]*)(?!Inc\b|Ltd\b)(?![^;]*;|[^(]*\))'
        replaceWith: "; "
        message: Put a semicolon between the parts, not a comma.
    map: { dc: format, qdc: "dc:format", other: { Indiana Memory: Technical Metadata } }

  - id: format_of_original
    label: Format of Original
    meaning: physical-description
    section: Format of Original
    question: How big is the original?
    guidance:
      - Give its measurements, or the number of pages or sides.
      - For a photograph, say whether it is color or black-and-white.
    details: |
      Describe the physical original in any words: the size of a page, picture or object, how many pages or sides it has, and whether a photograph is in color.
    examples: ["5 x 7 in., black-and-white", 48 pages]
    map: { dc: format, qdc: "dc:format" }

  - id: copyright
    label: Copyright
    aliases: [Rights, Usage Statement]
    obligation: required
    meaning: rights
    section: Copyright
    ask: once
    question: What copyright line should go with the digital copy?
    guidance:
      - The usual line is Digital image ©, the year, and your name and address.
      - Start with Audio file or Video instead, if that is what it is.
      - If your institution has its own policy, state it or give its link.
      - Clear the copyright before the item goes online.
    details: |
      The usual line is "Digital image", "Audio file" or "Video", then ©, the year, and the partner's name and address. You may give other wording, or the web address of a rights statement. It can cover the institution, the collection or this one item.

      By the project's standard terms, anyone may download or print one copy for teaching or research, and may cite or link to it. Other uses need permission from the project or the owner. An institution that wants different terms must spell them out here.

      Clear the copyright before an item goes online, and send the paperwork to Indiana State University's library.
    examples: ["Digital image © 2008 Vigo County Public Library, Terre Haute, Indiana."]
    rules:
      - { kind: copyright-line, openings: [Digital image, Audio file, Video], holderFrom: repository, yearFrom: date_digital }
    map: { dc: rights, qdc: "dc:rights", other: { Indiana Memory: Usage Statement } }

  - id: identifier
    label: Identifier
    repeatable: true
    meaning: identifier
    section: Identifier
    ask: more
    question: Does the original have a number, or a place on the shelf?
    guidance:
      - Give a call number, folder number, file number or lasting web address.
      - The name of the digital file goes in Item ID.
    details: |
      Give whatever your institution uses to find the original: a call number, a folder or file number, or a web address that will not change.
    examples: ["Box 4, folder 12"]
    map: { dc: identifier, qdc: "dc:identifier" }

  - id: item_id
    label: Item ID
    aliases: [File Name]
    obligation: required
    meaning: file-name
    section: Item ID
    unique: error
    sequence: true
    fromFile: ["{name}"]
    question: What is the name of the master file?
    guidance:
      - Join your collection ID, a project word and a number with hyphens.
      - The number has five digits. The program adds the zeros.
      - For one side or page, add _front or _page2 before the ending.
      - Include the ending, such as .tiff or .pdf.
    details: |
      This is the name of the master file, usually a TIFF. No two items may share one. Its parts are:

      1. Your collection ID, from the project's list, such as vchs.
      2. A hyphen and one word for the batch, such as postcards or a surname. It usually matches the project name in CONTENTdm.
      3. A hyphen and a five-digit number, counting from 00001.
      4. For part of a larger item, an underscore and a word such as cover or page2.
      5. The file's ending.

      Give all the parts that you can, and never less than the collection ID and the number. For an item made of several files, give the first and last file names.
    examples: [vchs-postcards-00012_front.tiff, debs-00001.pdf]
    rules: [{ kind: coded-name, codes: wabash-collection-ids }]
    map: { dc: identifier, qdc: "dc:identifier", other: { Indiana Memory: Item ID } }

  - id: source
    label: Source
    repeatable: true
    split: false
    meaning: source
    section: Source
    ask: more
    question: Was this taken or copied from another work?
    guidance:
      - Pick an opening phrase from the list, then cite the other work.
      - Cite books and journals in the same style every time.
    details: |
      Cite the work from which all or part of this item comes. Open with a phrase that says how the two are connected, such as one of those offered.

      Any citation style will do (MLA, APA, Turabian), so long as you keep to it.
    examples: ["Excerpted from: History of Clay County (Brazil, Ind. : Times Press, 1909), p. 44."]
    rules:
      - kind: openings
        required: true
        others: true
        phrases:
          - { label: "Originally published as:", definition: It first came out under this title. }
          - { label: "Excerpted from:", definition: It is a piece of this longer work. }
          - { label: "Original book:", definition: It was scanned from this book. }
          - { label: "Original format:", definition: It first existed in this form. }
          - { label: "Reproduction of:", definition: It is a copy of this work. }
    map: { dc: source, qdc: "dc:source" }

  - id: language
    label: Language
    repeatable: true
    meaning: language
    section: Language
    ask: more
    question: What language is it in? You can skip this for English.
    guidance:
      - Type the language's name. The program writes its two-letter code.
      - If it is not English, give the Title in that language too.
    details: |
      English is taken for granted. Fill this in when the language matters to the item or the collection.

      Languages are written as two-letter ISO 639 codes. An item that is not in English should have its Title in its own language.
    examples: [{ value: de, note: German }, { value: fr, note: French }, { value: es, note: Spanish }]
    rules: [{ kind: language, write: iso639-1 }]
    map: { dc: language, qdc: "dc:language", other: { Indiana Memory: Language } }

  - id: relation
    label: Relation
    repeatable: true
    split: false
    meaning: relation
    section: Relation
    ask: more
    question: Is the item connected to another work or collection?
    guidance:
      - Pick the kind of connection from the list, then name the other work.
      - Give enough detail for someone to find it.
    details: |
      Start with one of the twelve phrases offered, then give what a reader needs to find the other work, or a link to it.

      A "version" has different content, like a new edition. A "format" has the same content in another form, like a scan of a book.
    examples: ["Is Part Of: Lew Wallace papers, 1799-1972, Indiana Historical Society, M 0292."]
    rules:
      - kind: openings
        required: true
        phrases:
          - { label: "Is Part Of:", definition: This item belongs to a larger work or collection. }
          - { label: "Has Part:", definition: This item contains the other one. }
          - { label: "Is Version Of:", definition: This item is an edition or adaptation of the other. }
          - { label: "Has Version:", definition: The other is an edition or adaptation of this item. }
          - { label: "Is Format Of:", definition: This item is the other one's content in a new form. }
          - { label: "Has Format:", definition: This item came first and the other is the same in a new form. }
          - { label: "Is Replaced By:", definition: The other has taken this item's place. }
          - { label: "Replaces:", definition: This item takes the other's place. }
          - { label: "Is Required By:", definition: The other cannot be used without this item. }
          - { label: "Requires:", definition: This item cannot be used without the other. }
          - { label: "Is Referenced By:", definition: The other cites or mentions this item. }
          - { label: "References:", definition: This item cites or mentions the other. }
    map: { dc: relation, qdc: "dc:relation" }

  - id: audience
    label: Audience
    repeatable: true
    meaning: audience
    section: Audience
    ask: more
    question: Would the item be of special use to a group of learners?
    guidance:
      - Name a school level or another group, in your own words.
    details: |
      Point teachers to the item by naming the classes or other groups that could learn from it.
    examples: [Elementary school, General public]
    rules: [{ kind: used-values }]
    map: { qdc: "dcterms:audience" }

  - id: note
    label: Note
    meaning: note
    section: Note
    input: long
    ask: more
    question: Is there anything else that people should know?
    guidance:
      - Write anything useful that has no field of its own.
    details: |
      Use any words you like for information that fits nowhere else in the record.
    examples: [Lower left corner is torn away.]
    map: { dc: description, qdc: "dc:description" }

  - id: control
    label: Control
    obligation: required
    repeatable: true
    section: Control
    ask: never
    question: Who worked on this record, and when?
    guidance:
      - The program fills in your initials and today's date.
      - Anyone who edits or approves the record can add their own.
    details: |
      Everyone who describes, submits, edits or approves the record leaves their initials and the date, year first. It is for the project's own use and has no Dublin Core element.
    examples: [JMS 2008-01-28]
    derive: { kind: stamp }
    rules: [{ kind: stamp }]

  - id: control_dspace
    label: Control DSpace
    obligation: leave-blank
    section: Control DSpace
    ask: never
    question: Leave this empty. Project staff fill it in.
    guidance:
      - Only staff at Indiana State University's library write here.
    details: |
      Staff at Indiana State University's library mark here the records that have also been cataloged in the Indiana Humanities Council's DSpace.

  - id: key
    label: Key
    obligation: leave-blank
    section: Key
    ask: never
    question: Leave this empty. Project staff fill it in.
    guidance:
      - Only staff at Indiana State University's library write here.
    details: |
      Staff at Indiana State University's library keep this field for their own work.

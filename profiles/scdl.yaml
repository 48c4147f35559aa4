id: scdl
name: South Carolina Digital Library
summary: Libraries, archives and museums of South Carolina, harvested for DPLA.
guideline:
  title: Metadata Schema & Guidelines
  publisher: South Carolina Digital Library
  version: "2016"
separator: ";"
target: contentdm
exercises: scdl/exercises.yaml
order: [title, description, type, media_type, creator, contributor, date, approximate_date, geographic_information,
  sc_county, subject, language, source, extent, rights, format, date_digital, identifier]

# Format must stay ahead of Media Type: simple Dublin Core tells the two apart only by their order.
fields:
  - id: alternative_title
    label: Alternative Title
    aliases: [alternative]
    meaning: alternative-title
    section: Alternative Title
    ask: more
    question: Does the item have a subtitle, or a title in another language?
    guidance:
      - Give one other title that people might search for.
      - If the Title has "&", you can spell it out with "and" here.
    details: |
      Give a single other form of the title: a subtitle, a title in another language, or the title with its symbols spelled out.

      Capitals and punctuation follow the International Standard Bibliographic Description (ISBD). In short: start with a capital, use others only where the language needs them, and put " : " before a subtitle.
    examples: [Moderne Probleme der Pharmakopsychiatrie]
    rules: [{ kind: capitals }, { kind: spaced-colon, severity: hint }]
    map: { qdc: "dcterms:alternative" }

  - id: approximate_date
    label: Approximate Date
    aliases: [approximateDate]
    meaning: approximate-date
    section: Approximate Date
    question: No exact date? Roughly when was the original made?
    guidance:
      - Skip this if you filled in Date.
      - Type about 1935, 1920s or 1750-1765. "About" is written as "circa".
      - No idea at all? Leave it empty.
    details: |
      This field is only for estimates: a single year or a span of years. A date that you know goes in Date instead.

      The word "circa" is spelled out, never shortened to "c." or "ca.".
    examples: [circa 1935, circa 1750-1765]
    rules:
      - kind: date
        range: "{from}-{to}"
        approximate: circa {date}
        approximateRange: circa {from}-{to}
        exactTo: date
      - { kind: not-with, field: date, why: An estimate is only for an item whose date is not known. }

  - id: citation
    label: Citation
    repeatable: true
    meaning: citation
    section: Citation
    ask: more
    question: How would you like people to cite this item?
    guidance:
      - Write the whole citation, ready to copy.
      - A semicolon starts a new citation, so use commas inside one.
    details: |
      Give the wording that your institution prefers when someone quotes or publishes the item. You may give more than one.
    examples: ["Letter from Ann Pell, 4 May 1921, Mss 12, Richland Library, Columbia, SC, USA."]

  - id: contributing_institution
    label: Contributing Institution
    aliases: [contributingInstitution]
    obligation: required
    meaning: holding-institution
    section: Contributing Institution; Appendix A
    ask: once
    question: Which institution holds the item and is sharing it?
    guidance:
      - Type part of the name and pick it from the list.
      - Not listed? Type it in full, and ask SCDL to add it.
    details: |
      Name the institution that keeps the original and makes it available, exactly as the South Carolina Digital Library (SCDL) lists it.

      If yours is missing, tell SCDL what you want to be called. Until then the name is kept as a proposal.
    examples: [College of Charleston Libraries]
    vocabulary: { lists: [scdl-institutions], control: approval }
    map: { dc: publisher, qdc: "dc:publisher" }

  - id: contributor
    label: Contributor Name
    obligation: recommended
    repeatable: true
    meaning: contributor
    section: Contributor Name
    question: Did anyone else have a smaller part in making it?
    guidance:
      - For example an illustrator, editor, interviewer or publisher.
      - Type the name as you would say it. The program puts the surname first.
      - You can add what they did in parentheses, such as (Illustrator).
    details: |
      Name people or groups who helped with the content of the original and are not already in Creator Name.

      Copy the form at authorities.loc.gov if there is one. Otherwise write a person as surname, first name, and years of birth and death if known. Write an organization's full name in its usual order.

      When contributors did different jobs, you may put each one's role in parentheses after the name. Roles come from the MARC list of relators.
    examples:
      - Bonneville, Nancy E., 1935-1993 (Illustrator)
      - Smith, Robert J. (Colorist)
      - International Art Publishing Co. (Publisher)
    vocabulary: { lists: [lcnaf] }
    rules:
      - { kind: name, role: parentheses }
      - { kind: not-same-as, fields: [creator], why: A contributor is someone other than the creator. }
    map: { dc: contributor, qdc: "dc:contributor" }

  - id: creator
    label: Creator Name
    obligation: recommended
    repeatable: true
    meaning: creator
    section: Creator Name
    question: Who made the original?
    guidance:
      - Give the writer, photographer, artist or organization.
      - Type the name as you would say it. The program puts the surname first.
      - Add years of birth and death if you know them.
      - Don't know who? Leave it empty.
    details: |
      Name whoever is chiefly responsible for the content.

      Copy the form at authorities.loc.gov if there is one. Otherwise write a person as surname, first name, and years of birth and death if known. Write an organization's full name in its usual order.

      When the maker is not known, the field stays empty. Never write "unknown".
    examples: ["Bowie, David, 1947-2016", South Carolina Highway Department]
    vocabulary: { lists: [lcnaf] }
    rules: [{ kind: name, role: parentheses }]
    map: { dc: creator, qdc: "dc:creator" }

  - id: date
    label: Date
    obligation: recommended
    repeatable: true
    meaning: date
    section: Date
    question: When was the original made? Not when it was scanned.
    guidance:
      - Type as much as you know, any way you like, such as April 1851.
      - For a guess or a span, the program offers Approximate Date instead.
      - No idea at all? Leave it empty.
    details: |
      Give the date when the physical item was made. It is written year first, as 1987, 1851-04 or 1763-07-23, and no other form is allowed.

      An estimate goes in Approximate Date instead. When the date is not known, the field stays empty. Never write "unknown".
    examples: ["1763-07-23", "1851-04", "1987"]
    rules: [{ kind: date, strict: true, inexactTo: approximate_date }]
    map: { dc: date, qdc: "dc:date" }

  - id: date_digital
    label: Date Digital
    aliases: [dateDigital]
    obligation: recommended
    meaning: date-digitized
    section: Date Digital
    fromFile: ["{date}"]
    question: When was the item scanned or otherwise made digital?
    guidance:
      - Type it any way you like, such as Jan 25, 2015.
      - The year alone is enough.
    details: |
      Give the date when the digital copy was made. It is written year first, as 2016, 2013-02 or 2015-01-25.
    examples: ["2015-01-25", "2013-02", "2016"]
    rules: [{ kind: date, strict: true, notBefore: [date, approximate_date] }]

  - id: description
    label: Description
    obligation: recommended
    meaning: description
    section: Description
    input: long
    question: What does the item show or say?
    guidance:
      - Sum it up in a few sentences of your own, or quote from the item.
      - Mention the people, buildings and events in it.
      - Background on the item or its maker goes in Note.
    details: |
      Summarize the content in any words. You may write it yourself or take it from the item.

      Life stories and other background belong in Note.
    examples:
      - Shrimp boats tied up at a wooden dock on Shem Creek. Two men mend a net in the foreground.
    map: { dc: description, qdc: "dc:description" }

  - id: digital_collection_name
    label: Digital Collection Name
    aliases: [collectionName]
    obligation: required
    meaning: collection
    section: Digital Collection Name
    ask: once
    hostMaySupply: true
    question: What is the online collection called?
    guidance:
      - Give the name exactly as it appears on the host's website.
      - A regional host may fill this in for you. Ask them.
    details: |
      Name the digital collection that the item belongs to in the system that hosts it.

      Some regional repositories add the name themselves, so check with yours.
    examples: [USDA Historical Soil Survey Maps of South Carolina]
    map: { dc: relation, qdc: "dcterms:isPartOf" }

  - id: digitization_specifications
    label: Digitization Specifications
    aliases: [digitizationSpecifications]
    obligation: recommended
    meaning: technical
    section: Digitization Specifications
    ask: once
    fromFile: ["{resolution} dpi, {scanner}", "{resolution} dpi", "{scanner}"]
    question: How are the digital copies made?
    guidance:
      - Give the resolution, color setting, equipment and file format.
      - Any wording will do.
    details: |
      Record how the item was digitized: the resolution, the color settings, the scanner or other equipment, and the formats of the files.
    examples: ["400 dpi, 8-bit grayscale, Epson Expression 10000XL, TIFF masters."]

  - id: extent
    label: Extent
    meaning: physical-description
    section: Extent
    question: How big, or how long, is the original?
    guidance:
      - Give the number of pages or pieces, then " ; " and the size in cm.
      - For a recording, give the running time.
    details: |
      Give the size or running time of the original, not of the file.

      Write it as a library catalog would under RDA (MARC field 300): how many pages or pieces, then any illustrations or color, then the measurements.
    examples: ["149 p. ; 23 cm", "74 p. of ill., 15 p. ; 28 cm"]
    rules:
      - { kind: avoid, matches: '(?<=\S); ?(?=\d)', replaceWith: " ; ", severity: hint, message: Put " ; " before the size. }
      - kind: avoid
        matches: '^[\d.,]+ ?([KMGT]i?B|(kilo|mega|giga)?bytes)\.?$'
        ignoreCase: true
        message: Give the size of the original, not of the file.
    map: { qdc: "dcterms:extent" }

  - id: format
    label: Format
    obligation: recommended
    meaning: media-type
    section: Format
    fromFile: ["{mediaType}"]
    question: What kind of file will people see online?
    guidance:
      - Type the file's ending, such as jpg, pdf, mp3 or mp4.
      - Describe the copy that goes online, not the master.
    details: |
      Give one Internet media type for the copy that the public gets. It has two parts with a slash between them.

      The usual ones are image/jpeg, application/pdf, audio/mpeg, video/mpeg and video/mp4.
    examples: [image/jpeg, application/pdf, audio/mpeg]
    rules: [{ kind: media-type }]
    map: { dc: format, qdc: "dc:format" }

  - id: geographic_information
    label: Geographic Information
    aliases: [geoInformation]
    repeatable: true
    meaning: place
    section: Geographic Information
    question: What place does the item show or tell about?
    guidance:
      - Type the town. The program adds the county, state and country.
      - You can start with a building, and end with latitude and longitude.
      - Leave out street addresses.
    details: |
      Go from the smallest place to the largest, with only commas between the parts. Latitude and longitude, in decimal degrees, come last or stand alone. Add each further place separately.

      Take names from a standard list, such as GeoNames, the Getty Thesaurus of Geographic Names or Library of Congress Subject Headings. Anyone can add a missing place to GeoNames.

      The Digital Public Library of America cannot use a street address. Put one in Note, which is not sent on.
    examples:
      - Myrtle Beach, Horry County, South Carolina, United States
      - 34.6767, -82.83653
      - Myrtle Beach, Horry County, South Carolina, United States, 33.68906, -78.88669
    rules:
      - { kind: place, parts: [town, county, state, country], coordinates: true, headings: accept, homeState: South Carolina }
      - kind: avoid
        matches: '(^|, )\d+[A-Za-z]? ([\p{L}\d.''-]+ ){1,4}(Street|St|Avenue|Ave|Road|Rd|Boulevard|Blvd|Drive|Dr|Lane|Ln|Highway|Hwy|Court|Ct|Place|Way)\b'
        ignoreCase: true
        message: This looks like a street address. Give only the place here, and put the address in Note.
        why: The Digital Public Library of America cannot use street addresses.
    map: { qdc: "dcterms:spatial" }

  - id: language
    label: Language
    obligation: required-if-applicable
    repeatable: true
    meaning: language
    section: Language
    question: What language is it in? Skip this if it has no words.
    guidance:
      - Type the language's name, even if it is English.
      - If there are several, put the main one first.
    details: |
      Required whenever the item has written or spoken words. Write each language's name with a capital, starting with the one used most.
    examples: [Spanish, English;German]
    rules:
      - { kind: language, write: name }
      - { kind: applies-when, field: type, is: [Text] }
    map: { dc: language, qdc: "dc:language" }

  - id: media_type
    label: Media Type
    aliases: [mediaType]
    obligation: recommended
    repeatable: true
    meaning: genre
    section: Media Type; Appendix B
    question: What exactly is the original?
    guidance:
      - Type an everyday word, such as photo, letter or yearbook.
      - Say what it is, not what it is about.
      - Nothing fits? Use a term from Getty's thesaurus, such as Chairs.
    details: |
      Say what sort of thing the original is. A book on photography goes under Books, not Photographs.

      The terms offered are the ones that SCDL recommends. Any other term from Getty's Art & Architecture Thesaurus (AAT) is fine too. Each term starts with a capital.
    examples: [Images;Color photographs, Manuscripts;Correspondence, Oral histories]
    vocabulary: { lists: [scdl-media-types, aat] }
    rules: [{ kind: terms, letterCase: capital-first }, { kind: capitals }]
    map: { dc: format, qdc: "dcterms:medium" }

  - id: note
    label: Note
    meaning: note
    section: Note
    input: long
    ask: more
    question: Is there background that does not belong in the Description?
    guidance:
      - For example the maker's life, or how the item came to be.
      - Put everything in this one note.
    details: |
      Add anything useful about the original, the digital copy or the maker that is not a summary of the content. There is only one Note, so keep it all together.
    examples: [The photographer ran a studio on King Street from 1902 until 1931.]

  - id: identifier
    label: Resource Identifier
    obligation: required
    meaning: item-url
    section: Resource Identifier
    unique: error
    hostMaySupply: true
    question: What is the item's web address?
    guidance:
      - Give the lasting link to the item's own page.
      - CONTENTdm and many other systems make this link for you.
      - A box, folder or manuscript number goes in Source.
    details: |
      This must be a link that leads to the item in the system that hosts it. In CONTENTdm it is called the Reference URL.

      Many systems create it on upload. A catalog can declare that its host does, and then it is not asked. If you run your own repository, check that the link appears in its OAI feed.

      Call numbers and file names do not go here, since they would confuse the programs that collect these records.
    examples:
      - http://digital.tcl.sc.edu/cdm/ref/collection/gdp2/id/4
      - http://lcdl.library.cofc.edu/lcdl/catalog/lcdl:41971
    rules: [{ kind: url, why: This link is how people get from a search result to the item. }]
    map: { dc: identifier, qdc: "dc:identifier" }

  - id: rights
    label: Rights
    obligation: required
    meaning: rights
    section: Rights; Appendix C
    input: long
    ask: once
    question: Who holds the copyright in the original, and whom can people ask?
    guidance:
      - Give the copyright status, any terms of use, then whom to contact.
      - Terms of use are only for items with a known copyright holder.
      - A scan has no copyright of its own, so describe the original.
    details: |
      The statement has up to three parts, in this order:

      1. The status: Copyright © and the holder's name, Public domain, Copyright status undetermined, or No known copyright restrictions.
      2. Only if a known holder has the copyright, the terms: All rights reserved, For educational use only, No restrictions on use, or a Creative Commons license.
      3. "For more information, contact", then the department if any, the institution, and its city, state and ZIP code.

      Never write "Digital image copyright". A faithful copy adds nothing original, so it earns no new copyright.

      An item counts as published if it was meant to be spread widely, like a book, poster or postcard. Letters, diaries, ledgers and some photographs were not.

      A US work published more than 95 years ago is in the public domain. So is one published through 1977 with no copyright notice, one published through 1963 and not renewed, and one published from 1978 to March 1, 1989 with no notice and no registration within five years.

      A work that was never published or registered is in the public domain 70 years after its maker's death, or 120 years after it was made if the maker or the death date is not known. Government works usually are too, as are plain facts, names and short phrases.

      Donors can only hand over a copyright that is theirs, and it usually belongs to the maker. A donated copyright still runs out at the usual time.

      This is not legal advice. When in doubt, read the deed of gift or ask your institution's lawyer.
    examples:
      - Public domain. For more information, contact Richland Library, Columbia, SC 29201.
      - Copyright © Ann Pell. All rights reserved. For more information, contact Richland Library, Columbia, SC 29201.
    rules: [{ kind: rights-sentence, contactFrom: contributing_institution }, { kind: capitals }]
    map: { dc: rights, qdc: "dc:rights" }

  - id: sc_county
    label: S.C. County
    aliases: [SC County, scCounty, County]
    obligation: recommended
    repeatable: true
    meaning: place
    section: S.C. County
    question: Which South Carolina county does the item show or tell about?
    guidance:
      - Type the county, or a town in it.
      - Give the county in the item, not the one where it is kept.
      - Skip this if the item is not about South Carolina.
    details: |
      Name each South Carolina county that the content concerns. Where the original is stored does not matter.

      Counties are written as Library of Congress headings, with "(S.C.)" at the end.
    examples: [Richland County (S.C.)]
    vocabulary: { lists: [scdl-counties], control: closed }
    rules: [{ kind: county, list: scdl-counties, state: South Carolina, from: geographic_information }]
    map: { dc: coverage, qdc: "dc:coverage" }

  - id: source
    label: Source
    obligation: recommended
    repeatable: true
    meaning: shelf-location
    section: Source
    question: Where in the archive is the original kept?
    guidance:
      - Give the manuscript number, box and folder, in any wording.
    details: |
      Write whatever a visitor would need in order to ask for the original.
    examples: ["Mss# 1001, Box 1, Folder 2"]
    map: { dc: source, qdc: "dc:source" }

  - id: subject
    label: Subject
    obligation: recommended
    repeatable: true
    meaning: subject
    section: Subject
    question: What is the item about?
    guidance:
      - Add the main topics, people, places and events, one at a time.
      - Library of Congress headings are best.
      - Join the parts of a heading with two hyphens and no spaces.
    details: |
      Say what the content is about. Library of Congress Subject Headings (LCSH) come first; Medical Subject Headings (MeSH) and Getty's Art & Architecture Thesaurus (AAT) are also used.

      The parts of a heading are joined by two hyphens, with no spaces. Spreadsheets like to turn these into one long dash, which the program changes back.
    examples: [Highway planning--South Carolina--Charleston County, Lost architecture--South Carolina--Charleston County]
    vocabulary: { lists: [lcsh, mesh, aat] }
    rules: [{ kind: dashes }]
    map: { dc: subject, qdc: "dc:subject" }

  - id: time_period
    label: Time Period
    aliases: [timePeriod]
    repeatable: true
    meaning: period
    section: Time Period
    ask: more
    question: Which period of history does the item show or tell about?
    guidance:
      - Periods that fit the item's date are offered first.
      - Think of the content, not of when it was published.
      - Use this only when the time matters and no Subject covers it.
    details: |
      Pick from the 18 approved periods the one that the content deals with. A book on the Civil War that was printed in 1960 belongs under the Civil War.

      Fill this in only when the time is key to identifying the item, as with a photograph of an event, and no subject term says it.
    examples: [World War II (1939-1945)]
    vocabulary: { lists: [scdl-time-periods], control: closed }
    rules: [{ kind: periods, list: scdl-time-periods, from: [date, approximate_date] }]
    map: { qdc: "dcterms:temporal" }

  - id: title
    label: Title
    obligation: required
    meaning: title
    section: Title
    question: What is the item called? If it has no title, make up a short one.
    guidance:
      - Copy the item's own title, keeping any opening "The" or "A".
      - If it has none, say what it is, with who, where and when.
      - Follow your project leader's pattern for titles, if there is one.
    details: |
      Use the title on the item. When you cannot find one, write your own. The leader of a project may set a pattern for these.

      A subtitle or a translation goes in Alternative Title.
    examples: ["Letter from Thomas Baker to Peter Davison, June 5, 1984", "Greenville Woman's College Catalog, 1857 - 1858"]
    map: { dc: title, qdc: "dc:title" }

  - id: type
    label: Type
    obligation: required
    repeatable: true
    meaning: type
    section: Type
    question: What broad kind of thing is it?
    guidance:
      - Type an everyday word, such as photo, letter or tape.
      - A scan of a letter or a news story is Text.
    details: |
      Choose one or more of the Dublin Core types. They are written as words with spaces, as in Still Image.

      Anything meant for reading is Text, even though its scan is a picture.
    examples: [{ value: Still Image, note: a photograph }, Text]
    vocabulary: { lists: [dcmi-types], control: closed }
    map: { dc: type, qdc: "dc:type" }

  - id: website
    label: Website
    section: Website
    ask: once
    question: What is the web address of the collection's home page?
    guidance:
      - Give the page for the whole collection, not for one item.
    details: |
      Link to the page that introduces the collection. The link to the item itself is the Resource Identifier.
    examples: ["http://www.sc.edu/library/digital/collections/rosenberg.html"]
    rules: [{ kind: url }]

id: nyheritage-institution
name: New York Heritage institution
summary: Your organization's own page on New York Heritage.
guideline:
  title: Metadata Dictionary and Usage Guide, Part II
  publisher: New York Heritage Digital Collections
  version: "4 (2017)"
  license: CC BY-SA 4.0
separator: "; "
target: csv

fields:
  - id: institution_name
    label: Institution Name
    obligation: required
    meaning: title
    section: Part II, Institution Name
    question: What is your organization called?
    guidance:
      - Use the name that the public knows best
      - For a college library, that is usually the college's own name
    details: >-
      This heads your organization's page and appears beside each of its collections. Choose the name that people will
      recognize, which is not always the library's. A department or room has a field of its own. Settle the answers in
      this record with your library council's administrator.
    examples: [Hometown Public Library, Smith County Historical Society, Big State University]
    unique: warning

  - id: parent_organization
    label: Parent Organization
    section: Part II, Parent Organization
    question: Is it part of a larger organization?
    guidance:
      - Name the system or body above it, or skip this if there is none
    details: This is shown with your organization's name, so that visitors can see where it belongs.
    examples: [Metropolis Public Library System]

  - id: department_name
    label: Department Name
    section: Part II, Department Name
    question: Which department or room keeps the collections?
    guidance:
      - Skip this if the organization as a whole keeps them
    details: Name the part of your organization that holds the collections. The best-known name stays in Institution Name.
    examples: [Local History Room, Department of Special Collections]

  - id: contact_person
    label: Contact Person
    obligation: recommended
    section: Part II, Contact Person
    question: Who answers questions about the digital collections?
    guidance:
      - Write the name as you would say it. It is shown to the public
    details: Name the person who looks after the digital collections or replies to people who ask about them.
    examples: [Judy Jones]

  - id: contact_phone
    label: Contact Phone
    obligation: recommended
    section: Part II, Contact Phone
    question: What is that person's phone number?
    guidance:
      - Include the area code, and the extension if there is one
    details: This number should reach the contact person. The organization's main number is asked for later.
    examples: [555-222-1212 x506]
    rules:
      - &phone
        kind: pattern
        severity: warning
        matches: '\D*(\d\D*){10,}'
        message: Give the whole number, with its area code.

  - id: contact_email
    label: Contact Email
    obligation: recommended
    section: Part II, Contact Email
    question: What is that person's email address?
    guidance:
      - It is shown to the public, so a work address is best
    details: This address should reach the contact person. It appears on your organization's page.
    examples: [jjones@bigstate.edu]
    rules: [{ kind: email }]

  - id: address1
    label: Address1
    aliases: [Address 1, Address]
    obligation: recommended
    section: Part II, Address1
    question: What is the organization's street address?
    guidance:
      - Just the number and street. The city and ZIP code come next
    details: This is the first line of the address on your organization's page.
    examples: [12 North Road]

  - id: address2
    label: Address2
    aliases: [Address 2]
    section: Part II, Address2
    question: Does the address have a second line?
    guidance:
      - Give a box, suite or building, or skip this
    details: This is shown under the street address on your organization's page.
    examples: [Box 7117]

  - id: city
    label: City
    obligation: recommended
    section: Part II, City
    question: Which city, town or village is it in?
    guidance:
      - Just the name, without the state
    details: Give the place where the organization itself is, whatever places its collections are about.
    examples: [Smithville]

  - id: state
    label: State
    obligation: recommended
    section: Part II, State
    question: Which state is it in?
    guidance:
      - Write the name in full
    details: This is part of the address on your organization's page.
    examples: [New York]
    default: [New York]
    rules:
      - { kind: avoid, severity: hint, matches: '^N\.?Y\.?$', ignoreCase: true, replaceWith: New York, message: Write the name in full. }

  - id: zip
    label: Zip
    aliases: [ZIP code]
    obligation: recommended
    section: Part II, Zip
    question: What is its ZIP code?
    guidance:
      - Five digits are enough
    details: This is part of the address on your organization's page.
    examples: ["12234"]
    rules:
      - { kind: pattern, severity: warning, matches: '\d{5}(-\d{4})?', message: "A ZIP code looks like 12234 or 12234-0001." }

  - id: county
    label: County
    obligation: required
    section: Part II, County
    question: Which county is it in?
    guidance:
      - Type a few letters and pick the county from the list
    details: >-
      Visitors can browse New York Heritage by county, and this decides where your organization is listed. The name is
      written without the word County.
    examples: [Onondaga, Suffolk, Erie]
    vocabulary: { lists: [new-york-counties], control: closed }

  - id: phone
    label: Phone
    obligation: recommended
    section: Part II, Phone
    question: What is the organization's main phone number?
    guidance:
      - Include the area code
    details: Give the general number, such as the front desk's, even if the contact person has another.
    examples: [222.555.1234]
    rules: [*phone]

  - id: fax
    label: Fax
    section: Part II, Fax
    question: Does it have a fax number?
    guidance:
      - Include the area code, or skip this
    details: This is shown with the phone number on your organization's page.
    examples: [222.555.5678]
    rules: [*phone]

  - id: website
    label: Website
    obligation: recommended
    section: Part II, Website
    question: What is the address of its website?
    guidance:
      - If your department has a page of its own, give that one
    details: Link to the page closest to the people who contribute the collections, or else to the home page.
    examples: [https://bigstate.edu/speccoll, http://hometownlibrary.org]
    rules: [{ kind: url }]

  - id: about
    label: About
    obligation: required
    meaning: description
    section: Part II, About
    question: What should visitors know about your organization?
    guidance:
      - Write a paragraph or two on its history and what it offers
      - Say something about the department that keeps the collections
    details: >-
      This is the main text of your organization's page. Tell its story, describe its services, and add anything else
      that would help a researcher. Be sure to cover the department that contributes the digital collections.
    examples:
      - Smith County Historical Society has collected the county's papers and pictures since 1924. Its reading room is
        open to all.
    input: long

  - id: proxy_member
    label: Proxy Member
    section: Part II, Proxy Member
    question: Do you take part through another organization's council membership?
    guidance:
      - Most organizations skip this
      - If you do, give the Institution ID of the one that is the member
      - A department of a member is not a proxy. Use Department Name for that
    details: >-
      A small partner that is not a council member can sometimes contribute through an organization that is. Give the
      member's Institution ID here. Visitors do not see it, but the pages then say that the items came through that
      member. On the items, the member may be the Publisher of Digital and the partner the Holding Institution.


      Councils differ on whether they allow this, so ask your council's administrator first.
    examples: [CLRC001]

id: dublin-core
name: Plain Dublin Core
fields:
  - id: title
    label: Title
    obligation: required
    meaning: title
    question: What is the item called?
    map: { dc: title, qdc: "dc:title" }

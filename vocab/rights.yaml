title: Rights statements and licenses
source: RightsStatements.org and Creative Commons (names and addresses); the definitions are our own
terms:
  - label: In Copyright
    uri: http://rightsstatements.org/vocab/InC/1.0/
    codes: [InC]
    definition: Someone still owns the copyright. People need the owner's permission to reuse it.
    everyday: [copyrighted, all rights reserved, protected, under copyright, not public domain, permission needed]
  - label: In Copyright - Educational Use Permitted
    uri: http://rightsstatements.org/vocab/InC-EDU/1.0/
    codes: [InC-EDU]
    definition: Still in copyright, but the owner has agreed that people may use it for teaching and study without asking.
    variants: [In Copyright - Educational Use, Educational Use Permitted]
    everyday: [school, teaching, classroom, research, educational use only]
  - label: In Copyright - Non-Commercial Use Permitted
    uri: http://rightsstatements.org/vocab/InC-NC/1.0/
    codes: [InC-NC]
    definition: Still in copyright, but the owner has agreed to any use that does not make money.
    variants: [In Copyright - Non-Commercial Use]
    everyday: [nonprofit, not for profit, personal use, not for sale]
  - label: In Copyright - Rights-holder(s) Unlocatable or Unidentifiable
    uri: http://rightsstatements.org/vocab/InC-RUU/1.0/
    codes: [InC-RUU]
    definition: Still in copyright, and a real search has failed to name or reach the owner.
    variants: [In Copyright - Rights-holder Unlocatable or Unidentifiable]
    everyday: [orphan work, owner unknown, can't find the owner]
  - label: No Copyright - United States
    uri: http://rightsstatements.org/vocab/NoC-US/1.0/
    codes: [NoC-US]
    definition: You have worked out that it is in the public domain in the United States, so anyone there may use it.
    variants: [No Copyright - US, No Copyright - USA, No Copyright in the United States]
    everyday: [public domain, expired, out of copyright, free to use, no copyright, government work, very old]
  - label: Copyright Not Evaluated
    uri: http://rightsstatements.org/vocab/CNE/1.0/
    codes: [CNE]
    definition: Nobody has looked into the copyright yet. This is the honest choice when you do not know.
    variants: [Not Evaluated]
    everyday: [don't know, do not know, not sure, unknown, no idea, not checked]
  - label: Copyright Undetermined
    uri: http://rightsstatements.org/vocab/UND/1.0/
    codes: [UND]
    definition: Someone looked into the copyright, but a key fact, such as the date or the maker, could not be found.
    variants: [Copyright Status Undetermined, Undetermined]
    everyday: [can't tell, unclear, uncertain, couldn't find out]
  - label: No Known Copyright
    uri: http://rightsstatements.org/vocab/NKC/1.0/
    codes: [NKC]
    definition: You have good reason to think that copyright has ended, but cannot prove it.
    variants: [No Known Copyright Restrictions]
    everyday: [probably public domain, probably free, no known restrictions]
  - label: No Copyright - Other Known Legal Restrictions
    uri: http://rightsstatements.org/vocab/NoC-OKLR/1.0/
    codes: [NoC-OKLR]
    definition: Copyright has ended, but another law, such as one on privacy or cultural heritage, limits its use.
    everyday: [privacy, sacred, cultural protection]
  - label: No Copyright - Contractual Restrictions
    uri: http://rightsstatements.org/vocab/NoC-CR/1.0/
    codes: [NoC-CR]
    definition: Copyright has ended, but a contract that your institution signed limits its use.
    everyday: [donor agreement, contract]
  - label: No Copyright - Non-Commercial Use Only
    uri: http://rightsstatements.org/vocab/NoC-NC/1.0/
    codes: [NoC-NC]
    definition: Copyright has ended, but a company scanned it under a deal that forbids making money from the scan.
    everyday: [scanning partner]
  - label: In Copyright - EU Orphan Work
    uri: http://rightsstatements.org/vocab/InC-OW-EU/1.0/
    codes: [InC-OW-EU]
    definition: Still in copyright, and registered in the European Union as having no owner who can be found.
    variants: [In Copyright - EU Orphan Works]
    everyday: [European]
  - label: Creative Commons Attribution 4.0 International
    uri: https://creativecommons.org/licenses/by/4.0/
    codes: [CC BY]
    definition: The owner lets anyone use or change it, even for money, if they give credit.
    everyday: [open license, credit only]
  - label: Creative Commons Attribution-ShareAlike 4.0 International
    uri: https://creativecommons.org/licenses/by-sa/4.0/
    codes: [CC BY-SA]
    definition: The owner lets anyone use or change it if they give credit and share their version on the same terms.
    everyday: [Wikipedia]
  - label: Creative Commons Attribution-NoDerivatives 4.0 International
    uri: https://creativecommons.org/licenses/by-nd/4.0/
    codes: [CC BY-ND]
    definition: The owner lets anyone share it unchanged, even for money, if they give credit.
    everyday: [no changes]
  - label: Creative Commons Attribution-NonCommercial 4.0 International
    uri: https://creativecommons.org/licenses/by-nc/4.0/
    codes: [CC BY-NC]
    definition: The owner lets anyone use or change it if they give credit and make no money from it.
  - label: Creative Commons Attribution-NonCommercial-ShareAlike 4.0 International
    uri: https://creativecommons.org/licenses/by-nc-sa/4.0/
    codes: [CC BY-NC-SA]
    definition: The owner lets anyone use or change it if they give credit, make no money and share on the same terms.
  - label: Creative Commons Attribution-NonCommercial-NoDerivatives 4.0 International
    uri: https://creativecommons.org/licenses/by-nc-nd/4.0/
    codes: [CC BY-NC-ND]
    definition: The owner lets anyone share it unchanged if they give credit and make no money from it.
  - label: CC0 1.0 Universal
    uri: https://creativecommons.org/publicdomain/zero/1.0/
    codes: [CC0]
    definition: The owner has given up the copyright, so anyone may use it for anything.
    variants: [CC Zero, CC0 1.0, Creative Commons Zero, Creative Commons CC0, Public Domain Dedication, CC0 Public Domain Dedication, CC0 1.0 Universal Public Domain Dedication]
    everyday: [waived, given away]
  - label: Public Domain Mark 1.0
    uri: https://creativecommons.org/publicdomain/mark/1.0/
    codes: [PDM]
    definition: It is so old that it is free of copyright in every country.
    variants: [Public Domain Mark, Public Domain Mark 1.0 Universal, Creative Commons Public Domain Mark, CC PDM]
    everyday: [public domain worldwide]

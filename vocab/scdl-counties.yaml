title: South Carolina counties
source: County names in the form of Library of Congress headings
terms:
  - label: Abbeville County (S.C.)
    definition: The county whose seat is Abbeville.
  - label: Aiken County (S.C.)
    definition: The county whose seat is Aiken.
  - label: Allendale County (S.C.)
    definition: The county whose seat is Allendale.
  - label: Anderson County (S.C.)
    definition: The county whose seat is Anderson.
  - label: Bamberg County (S.C.)
    definition: The county whose seat is Bamberg.
  - label: Barnwell County (S.C.)
    definition: The county whose seat is Barnwell.
  - label: Beaufort County (S.C.)
    definition: The county whose seat is Beaufort.
    everyday: [Hilton Head]
  - label: Berkeley County (S.C.)
    definition: The county whose seat is Moncks Corner.
    everyday: [Moncks Corner, Goose Creek]
  - label: Calhoun County (S.C.)
    definition: The county whose seat is St. Matthews.
    everyday: [St. Matthews]
  - label: Charleston County (S.C.)
    definition: The county whose seat is Charleston.
    everyday: [Mount Pleasant]
  - label: Cherokee County (S.C.)
    definition: The county whose seat is Gaffney.
    everyday: [Gaffney]
  - label: Chester County (S.C.)
    definition: The county whose seat is Chester.
  - label: Chesterfield County (S.C.)
    definition: The county whose seat is Chesterfield.
  - label: Clarendon County (S.C.)
    definition: The county whose seat is Manning.
    everyday: [Manning]
  - label: Colleton County (S.C.)
    definition: The county whose seat is Walterboro.
    everyday: [Walterboro]
  - label: Darlington County (S.C.)
    definition: The county whose seat is Darlington.
  - label: Dillon County (S.C.)
    definition: The county whose seat is Dillon.
  - label: Dorchester County (S.C.)
    definition: The county whose seat is St. George.
    everyday: [St. George, Summerville]
  - label: Edgefield County (S.C.)
    definition: The county whose seat is Edgefield.
  - label: Fairfield County (S.C.)
    definition: The county whose seat is Winnsboro.
    everyday: [Winnsboro]
  - label: Florence County (S.C.)
    definition: The county whose seat is Florence.
  - label: Georgetown County (S.C.)
    definition: The county whose seat is Georgetown.
  - label: Greenville County (S.C.)
    definition: The county whose seat is Greenville.
  - label: Greenwood County (S.C.)
    definition: The county whose seat is Greenwood.
  - label: Hampton County (S.C.)
    definition: The county whose seat is Hampton.
  - label: Horry County (S.C.)
    definition: The county whose seat is Conway.
    everyday: [Conway, Myrtle Beach]
  - label: Jasper County (S.C.)
    definition: The county whose seat is Ridgeland.
    everyday: [Ridgeland]
  - label: Kershaw County (S.C.)
    definition: The county whose seat is Camden.
    everyday: [Camden]
  - label: Lancaster County (S.C.)
    definition: The county whose seat is Lancaster.
  - label: Laurens County (S.C.)
    definition: The county whose seat is Laurens.
  - label: Lee County (S.C.)
    definition: The county whose seat is Bishopville.
    everyday: [Bishopville]
  - label: Lexington County (S.C.)
    definition: The county whose seat is Lexington.
  - label: Marion County (S.C.)
    definition: The county whose seat is Marion.
  - label: Marlboro County (S.C.)
    definition: The county whose seat is Bennettsville.
    everyday: [Bennettsville]
  - label: McCormick County (S.C.)
    definition: The county whose seat is McCormick.
  - label: Newberry County (S.C.)
    definition: The county whose seat is Newberry.
  - label: Oconee County (S.C.)
    definition: The county whose seat is Walhalla.
    everyday: [Walhalla]
  - label: Orangeburg County (S.C.)
    definition: The county whose seat is Orangeburg.
  - label: Pickens County (S.C.)
    definition: The county whose seat is Pickens.
    everyday: [Clemson, Easley]
  - label: Richland County (S.C.)
    definition: The county whose seat is Columbia.
    everyday: [Columbia]
  - label: Saluda County (S.C.)
    definition: The county whose seat is Saluda.
  - label: Spartanburg County (S.C.)
    definition: The county whose seat is Spartanburg.
  - label: Sumter County (S.C.)
    definition: The county whose seat is Sumter.
  - label: Union County (S.C.)
    definition: The county whose seat is Union.
  - label: Williamsburg County (S.C.)
    definition: The county whose seat is Kingstree.
    everyday: [Kingstree]
  - label: York County (S.C.)
    definition: The county whose seat is York.
    everyday: [Rock Hill]

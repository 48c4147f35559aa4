/** The states, with their postal codes and the abbreviations in Library of Congress headings. */
import { placeKey } from './keys.ts';

export interface State {
  code: string;
  name: string;
  abbreviation: string;
}

const TABLE = `AL,Alabama,Ala.;AK,Alaska;AZ,Arizona,Ariz.;AR,Arkansas,Ark.;CA,California,Calif.,Cal;CO,Colorado,Colo.
CT,Connecticut,Conn.;DE,Delaware,Del.;DC,District of Columbia,D.C.;FL,Florida,Fla.;GA,Georgia,Ga.;HI,Hawaii;ID,Idaho
IL,Illinois,Ill.;IN,Indiana,Ind.;IA,Iowa;KS,Kansas,Kan.,Kans;KY,Kentucky,Ky.;LA,Louisiana,La.;ME,Maine,Me.;MD,Maryland,Md.
MA,Massachusetts,Mass.;MI,Michigan,Mich.;MN,Minnesota,Minn.;MS,Mississippi,Miss.;MO,Missouri,Mo.;MT,Montana,Mont.
NE,Nebraska,Neb.,Nebr;NV,Nevada,Nev.;NH,New Hampshire,N.H.;NJ,New Jersey,N.J.;NM,New Mexico,N.M.,N. Mex
NY,New York,N.Y.,New York State;NC,North Carolina,N.C.;ND,North Dakota,N.D.,N. Dak;OH,Ohio;OK,Oklahoma,Okla.;OR,Oregon,Or.,Ore
PA,Pennsylvania,Pa.,Penn,Penna;RI,Rhode Island,R.I.;SC,South Carolina,S.C.;SD,South Dakota,S.D.,S. Dak;TN,Tennessee,Tenn.
TX,Texas,Tex.;UT,Utah;VT,Vermont,Vt.;VA,Virginia,Va.;WA,Washington,Wash.,Washington State;WV,West Virginia,W. Va.
WI,Wisconsin,Wis.,Wisc;WY,Wyoming,Wyo.`;

let byKey: Map<string, State> | undefined;

export function stateNamed(text: string): State | undefined {
  byKey ??= new Map(
    TABLE.split(/[;\n]/).flatMap((row) => {
      const names = row.split(',');
      const [code = '', name = '', abbreviation = name] = names;
      const state = { code, name, abbreviation };
      return names.map((each) => [placeKey(each), state] as const);
    }),
  );
  return byKey.get(placeKey(text));
}

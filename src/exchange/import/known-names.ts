/** What headings mean outside any one guideline. Keys are in the form that `squash` gives. */

import type { Meaning } from '../../profile/types.ts';
import { squash } from '../../support/text.ts';

/** Dublin Core's elements and refinements, each with the meanings that it can have, likeliest first. */
export const DC_MEANINGS: ReadonlyMap<string, Meaning[]> = new Map<string, Meaning[]>(
  Object.entries({
    title: ['title'],
    alternative: ['alternative-title'],
    creator: ['creator'],
    contributor: ['contributor'],
    subject: ['subject'],
    description: ['description', 'abstract'],
    abstract: ['abstract', 'description'],
    tableofcontents: ['contents'],
    publisher: ['digital-publisher', 'original-publisher', 'holding-institution'],
    date: ['date'],
    created: ['date'],
    issued: ['date-issued'],
    type: ['type'],
    format: ['media-type', 'genre', 'physical-description'],
    extent: ['physical-description', 'digital-extent'],
    medium: ['genre', 'physical-description'],
    identifier: ['identifier'],
    bibliographiccitation: ['citation'],
    source: ['source'],
    language: ['language'],
    relation: ['relation'],
    ispartof: ['collection', 'relation'],
    coverage: ['place'],
    spatial: ['place'],
    temporal: ['period'],
    rights: ['rights'],
    accessrights: ['access-rights', 'rights'],
    license: ['license', 'rights'],
    rightsholder: ['rights-holder'],
    provenance: ['provenance'],
    audience: ['audience'],
  } satisfies Record<string, Meaning[]>),
);

const EVERYDAY_NAMES: [RegExp, Meaning[]][] = [
  [/^(item|object|supplied|main)title$/, ['title']],
  [/^(alt|alternat(e|ive)|other)title$/, ['alternative-title']],
  [/^(summary|caption|descrip|scopeandcontent)$/, ['description', 'abstract']],
  [/^(note|comment)$/, ['note']],
  [/^(transcript(ion)?|fulltext|objecttranscript)$/, ['transcript']],
  [/^(author|artist|photographer|maker|composer|contributorauthor)$/, ['creator']],
  [/^(originalpublisher|publisher(of)?original)$/, ['original-publisher']],
  [/^(digitalpublisher|publisher(of)?digital)$/, ['digital-publisher']],
  [/^((holding|contributing|owning)?institution|repository)$/, ['holding-institution']],
  [/^(contact|ordering)(info|information)?$/, ['contact']],
  [/^(place(name)?|location|town|city|subjectgeo(graphic)?|geographic(location|coverage)?)$/, ['place']],
  [/^(keyword|topic|tag|sub(ject)?(topic|name|term|heading|lcsh|tgm|aat|mesh|fast|other))$/, ['subject']],
  [/^(lat|latitude)$/, ['latitude']],
  [/^(lon|long|lng|longitude)$/, ['longitude']],
  [/^((time)?period|era|decade)$/, ['period']],
  [/^(year|creationdate|originaldate|date(of)?(original|creation))$/, ['date']],
  [/^(approx(imate)?date|dateapprox(imate)?)$/, ['approximate-date', 'date']],
  [/^(date(of)?(digital|digiti[sz]ed|scanned)|(scan|scanning|digital|digiti[sz]ation)date)$/, ['date-digitized']],
  [/^(typeofresource|(resource|dcmi)type)$/, ['type']],
  [/^(genre|form|technique|objectname|physicalformat)$/, ['genre']],
  [/^(dimension|dims(hxw)?|size|physicaldescription|formatoriginal|originalformat)$/, ['physical-description']],
  [/^((format)?mimetype|(file|digital)format|format(of)?digital)$/, ['media-type']],
  [/^languageiso$/, ['language']],
  [/^((standardized)?rights(statement|uri|url)?|copyright(statement|status)?)$/, ['rights']],
  [/^((item|object|local)(id|identifier|number)|accession(no|number))$/, ['identifier']],
  [/^(file|image(file)?)name$|^(image)?file$/, ['file-name']],
  [/^(url|link|permalink|handle|purl|(reference|viewer|item)url)$/, ['item-url']],
  [/^(digital)?collection(title|name)?$/, ['collection']],
  [/^(shelf(mark|location)|callnumber|box(and)?folder|homeloc(ation)?)$/, ['shelf-location']],
  [/^(preferred)?citation$/, ['citation']],
];

/** For a sheet of flattened MODS, whose headings are paths such as mods.titleInfo.title. */
const MODS_PATHS: [RegExp, Meaning[]][] = [
  [/^titleinfotitle$/, ['title']],
  [/^abstract$/, ['description', 'abstract']],
  [/^note$/, ['note']],
  [/^namenamepart$/, ['creator']],
  [/^origininfodatecreated$/, ['date']],
  [/^origininfodateissued$/, ['date-issued']],
  [/^origininfopublisher$/, ['original-publisher']],
  [/^subject(topic|namenamepart)$/, ['subject']],
  [/^subjectgeographic$/, ['place']],
  [/^typeofresource$/, ['type']],
  [/^(genre|physicaldescriptionform)$/, ['genre']],
  [/^physicaldescriptionextent$/, ['physical-description']],
  [/^physicaldescriptioninternetmediatype$/, ['media-type']],
  [/^languagelanguageterm$/, ['language']],
  [/^accesscondition$/, ['rights']],
  [/^identifier$/, ['identifier']],
  [/^location.*shelflocator$/, ['shelf-location']],
  [/^locationphysicallocation$/, ['holding-institution']],
];

export function everydayMeanings(heading: string): Meaning[] {
  const key = squash(heading);
  const path = /^(?:metadata)?mods(.+?)(?:text)?$/.exec(key.replace(/\d/g, ''))?.[1];
  if (path) return heading.includes('@') ? [] : (MODS_PATHS.find(([name]) => name.test(path))?.[1] ?? []);
  return EVERYDAY_NAMES.find(([name]) => name.test(key) || name.test(key.replace(/s$/, '')))?.[1] ?? [];
}

const SYSTEM_COLUMNS = /^(oclcnumber|datemodified|referenceurl|contentdm.+|cdm.+)$/;
const SYSTEM_FILE_NAME = /^(contentdmfilename|cdmfile)$/;

/** The columns that CONTENTdm adds to an export. Its "Date created" is the record's, and stands before "Date modified". */
export function systemColumns(names: string[]): Set<string> {
  const keys = names.map(squash);
  if (!keys.some((key) => /^(contentdm|cdm[^l])/.test(key))) return new Set();
  return new Set(
    names.filter(
      (_, at) =>
        SYSTEM_COLUMNS.test(keys[at] ?? '') || (keys[at]?.startsWith('datecreated') && keys[at + 1] === 'datemodified'),
    ),
  );
}

export function isSystemFileName(name: string): boolean {
  return SYSTEM_FILE_NAME.test(squash(name));
}

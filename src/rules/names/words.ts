/** Words that tell people from organizations. They only decide how firmly a change is offered, never that it is made. */
const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Words that mark a firm, an institution or an act. */
export const BODY_WORDS: ReadonlySet<string> = wordSet(`
  academy administration agency airlines alliance archive archives army assn associates association atelier authority
  band battalion board boys bro bros brothers bureau center centre chamber choir chorus cie clan clinic club co collection
  college commission committee company conference congregation congress cooperative corp corporation corps council county
  cousins daughters department dept district division duo engraving ensemble enterprises exposition family federation
  festival films firm foundation freres fund galleries gallery gang gazette girls gmbh government group guild hospital hotel
  inc incorporated industries institute institution international journal laboratories laboratory league legion library
  limited litho lithographing llc lodge ltd magazine manufacturing mfg ministry museum national navy news newspaper office
  orchestra organization party photo photograph photographers photographic photographs photography photos pictures playboys
  players postcard postcards printing productions project publications publishers publishing quartet quintet radio railroad
  railway ramblers records regiment school schools section seminary sentinel service services shop singers sisters society
  sons squadron staff state states store studio studios survey syndicate system theater theatre times township tribune trio
  troubadours trust union university works workshop
  century designs graphics images media portraits prints twins views`);

/** Surnames that also end the names of organizations: Carrie Hall, but Faneuil Hall. */
export const SURNAME_OR_BODY_WORDS: ReadonlySet<string> = wordSet(`
  bank camp chapel church farm farms guard hall herald house mill mills motors park post press star temple`);

/** Last words of nicknames and translated names, which are never turned around: Sundance Kid, Sitting Bull. */
export const EPITHETS: ReadonlySet<string> = wordSet(`
  bear bill bird bull chief cloud coups crow dog eagle elk feather fox hawk horse jack jacket jane joe kid man moon moses
  shield tail thunder wolf woman`);

/** Titles that are part of a name used without a surname: Sister Mary Anne, Chief Joseph. */
export const NAME_TITLES: ReadonlySet<string> = wordSet(`
  aunt big blind brother buffalo chief cousin emperor empress grandma grandpa king lady little lord mother old pope prince
  princess queen saint sister st swami uncle`);

export const HONORIFICS: ReadonlySet<string> = wordSet(`
  adm admiral capt captain col colonel doctor dr father fr gen general gov governor hon judge lieut lieutenant lt madame maj
  major mayor miss mme mr mrs ms pastor president prof professor pvt rabbi rev reverend sen senator sergeant sgt sir`);

export const PARTICLES: ReadonlySet<string> = wordSet(
  'da das de del della den der des di do dos du la le los st ten ter van vander von zu',
);

/** Family names that are usually written first. */
export const LEADING_SURNAMES: ReadonlySet<string> = wordSet(`
  chan chang chen cheng chiang choi ho huang kim li lin liu mao nguyen pham sun tran wang wong wu xu yang zhang zhao zhou zhu`);

export const GIVEN_NAMES: ReadonlySet<string> = wordSet(`
  aaron abigail abraham ada adam adolph agnes al alan albert alexander alfred alice allen alma alvin amanda amelia amos amy
  ana andre andrea andrew andy angela anita ann anna anne annie ansel anthony antonio archie arnold arthur audrey barbara
  beatrice ben benjamin benny bernard bernice bertha bessie beth betsy betty beverly bill billy blanche bob bobby bonnie
  brenda brian bruce calvin carl carlos carol caroline carolyn carrie catherine cecil charles charlie charlotte chas chester
  chet chris christine christopher clara clarence claude clifford clyde cora cornelius cynthia dale dan daniel dave david
  deborah dennis diane dick don donald donna dora doris dorothea dorothy douglas earl ed eddie edgar edith edmund edna edward
  edwin eleanor eli elijah eliza elizabeth ella ellen elmer elsie emil emily emma eric ernest esther ethel eugene eva evelyn
  fannie florence floyd frances francis francisco frank franz fred frederic frederick gary gene geo george georges gerald
  gertrude gilbert gladys glenn gloria gordon grace gregory gustav hank hannah hans harold harriet harry harvey hattie hazel
  helen henri henry herbert herman hiram homer horace howard hugh ida ira irene irving isaac isabel jack jacob jacques james
  jane janet janice jas jason jean jeff jeffrey jennie jennifer jeremiah jerry jesse jessica jessie jill jim jimmy jno joan
  joe johann john johnny jonathan jose joseph josephine joshua joyce juan judith judy jules julia julie julius karen karl kate
  katherine kathleen kathryn kathy keith ken kenneth kevin larry laura lawrence lena leo leon leonard leroy leslie lester
  levi lewis lillian linda lisa lloyd lois louis louisa louise lucille lucy luis luther lydia mabel manuel margaret maria
  marian marie marilyn marion marjorie mark martha martin marvin mary mathew matthew maud maurice max melissa melvin michael
  michelle miguel mike mildred milton minnie morris myrtle nancy nathan nathaniel nellie nicholas nora norma norman oliver
  oscar otto pamela pat patricia patrick paul pauline pedro peggy pete peter philip phillip phyllis pierre rachel ralph ray
  raymond rebecca richard rita robert robt roger ronald rosa rose ross roy rudolf rudolph rufus russell ruth sally sam samuel
  sandra sara sarah scott sharon shirley sidney silas solomon sophia stanley stella stephen steve steven stuart susan susanna
  sylvia ted thelma theodore theresa thomas thos tim timothy tom tommy vera vernon victor vincent viola virginia vivian wallace
  walter warren wayne wesley wilbur will willard william willie wm`);

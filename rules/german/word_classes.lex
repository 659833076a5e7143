// The closed word classes of German, and common words whose ending would suggest the wrong class.

[word_class=determiner +function_word]
der die das des dem den dessen deren denen
eine einer eines einem einen ne nen
mein meine meiner meines meinem meinen dein deine deiner deines deinem deinen
seine seiner seines seinem seinen ihre ihrer ihres ihrem ihren
unser unsere unserer unseres unserem unseren euer eure eurer eures eurem euren
dies diese dieser dieses diesem diesen jene jener jenes jenem jenen
[word_class=determiner +function_word +separable]
ein
[word_class=determiner]
kein keine keiner keines keinem keinen jede jeder jedes jedem jeden alle aller allem allen
manche mancher manches manchem manchen solche solcher solches solchem solchen
einige einiger einigen mehrere mehrerer mehreren viele vieler vielen beide beider beiden

[word_class=pronoun +function_word +subject_form]
ich du er sie es wir man
[word_class=pronoun +function_word]
ihr mich dich sich uns euch mir dir ihm ihn ihnen etwas jemand jemanden jemandem einander
[word_class=pronoun]
nichts alles niemand niemanden niemandem selbst selber

[word_class=preposition +function_word]
am ans aufs außer außerhalb beim bis durchs für fürs gegen gegenüber hinter im in innerhalb ins
neben ohne per pro seit statt trotz über überm übers ums unter unterm vorm wegen zum zur
[word_class=preposition +function_word +attributive]
von vom zwischen
[word_class=preposition +function_word +separable]
ab an auf aus bei durch mit nach um vor zu

[word_class=coordinator +function_word]
und oder aber sondern denn sowie beziehungsweise weder entweder sowohl

[word_class=subordinator +function_word]
dass daß weil wenn ob obwohl obgleich während bevor ehe nachdem seitdem sobald solange sofern
soweit falls indem sodass sodaß damit zumal je desto umso

[word_class=subordinator +function_word +comparing]
als

[word_class=question_word +function_word]
wer wen wem wessen was wo wie wann warum weshalb weswegen wieso wieviel wieviele wievielte wievielten
woher wohin wobei wodurch wofür wogegen womit wonach woran worauf woraus worin worum worüber worunter
wovon wovor wozu inwiefern inwieweit welch welche welcher welches welchem welchen
"wie's" "wo's" "wer's"

// Auxiliaries and modal verbs
[word_class=auxiliary +function_word +finite +perfect_auxiliary]
bin bist ist sind seid war warst waren wart sei seien wär wäre wärst wären wärt "ist's" "war's"
hab habe hast hat haben habt hatte hattest hatten hattet hätte hättest hätten hättet "hat's" "hab's"
[word_class=auxiliary +function_word +finite]
werd werde wirst wird werden werdet wurde wurdest wurden wurdet würde würdest würden würdet "wird's"
kann kannst können könnt könne konnte konntest konnten konntet könnte könntest könnten könntet
muss muß musst mußt müssen müsst müßt müsse musste mußte musstest mussten mußten müsste müßte müssten müßten
soll sollst sollen sollt solle sollte solltest sollten solltet
will willst wollen wollt wolle wollte wolltest wollten wolltet
darf darfst dürfen dürft dürfe durfte durftest durften dürfte dürften
möchte möchtest möchten möchtet
[word_class=auxiliary +function_word]
geworden
[word_class=auxiliary +function_word +perfect_auxiliary]
sein gewesen worden

[word_class=particle +function_word]
ja doch wohl auch noch schon nur so da dann nicht zwar also
// Particles that have a stressed use too, which automatic prosody tells apart
[word_class=particle]
mal halt eben etwa eigentlich nun

[word_class=verb_particle]
hin her weg los zurück zusammen vorbei heraus herein hinaus hinein raus rein hinzu dar teil fest fort bereit

[word_class=time_adverb]
heute morgen gestern vorgestern übermorgen jetzt bald oft immer nie niemals selten manchmal damals früher
später zuerst zuletzt zunächst demnächst sofort bereits erst längst inzwischen bisher bislang derzeit zurzeit
morgens mittags abends nachts täglich gerade wieder danach vorher nachher soeben meist meistens

[word_class=adverb]
hier dort oben unten hinten vorn vorne außen innen draußen drinnen drüben mitten links rechts überall
sehr fast gern gerne vielleicht sonst überhaupt insgesamt zumindest deshalb deswegen daher darum trotzdem
außerdem zudem dagegen hingegen dennoch jedoch allerdings leider sogar kaum mehr bitte ansonsten
dabei dafür daran darauf daraus darin darüber davon dazu

// Adjectives and numerals that end like verbs
[word_class=adjective_like]
gut schlecht alt kalt laut leicht dicht echt recht weit breit hart zart glatt satt nett fett rot tot bunt
spät kaputt perfekt direkt korrekt exakt komplett konkret privat sanft feucht nackt beliebt berühmt bekannt
offen trocken eigen zufrieden verschieden willkommen vollkommen modern nüchtern einzeln
sieben acht zehn hundert erste zweite dritte

// Other verb forms whose ending would mislead
[word_class=verb_like]
tun getan

// Finite verbs without a telling ending
[word_class=verb_like +finite]
weiß mag gab ging kam sah stand fand nahm ließ hieß lag saß blieb schrieb sprach trug zog fiel hielt lief rief
fuhr flog bot bat tat trat traf las aß trank sang schlug schien stieg begann gewann verlor bekam erhielt
gebe gehe komme stehe liege bleibe "gibt's" "geht's"

// Under each topic: the words or verb stems whose less usual reading belongs to it, then whole words that point
// to it. A word has one topic.

// Verbs that are separable in this sense
[crossing]
übersetz [+ambiguous]
fähre fähren fährmann boot booten schiff floß kahn ufer insel festland fluss rhein donau elbe
[knocking_down]
umfahr umfähr umfuhr [+ambiguous]
fußgänger fußgängerin radfahrer radfahrerin passanten schild verkehrsschild pfosten poller laterne zaun mülltonne
beinahe fast versehentlich
[handling]
umgeh umging [+ambiguous]
mit damit womit miteinander gerücht gespenst geist angst grippe sorgsam sparsam sorgfältig behutsam vorsichtig anders
[rewriting]
umschreib umschrieb [+ambiguous]
text texte aufsatz artikel kapitel drehbuch geschichte manuskript testament führerschein schluss komplett völlig nochmal
[sheltering]
unterstell [+ambiguous]
regen regnet gewitter schauer dach vordach baum garage schuppen scheune fahrrad fahrräder rad möbel
[dressing]
überzieh überzog überwerf überwirf überwarf [+ambiguous]
jacke mantel pullover pulli hemd kittel weste bademantel handschuhe warmes
[changing_sides]
übertret übertritt übertrat [+ambiguous]
islam christentum judentum katholizismus protestantismus glauben partei
[flowing]
durchlauf durchläuf durchlief [+ambiguous]
wasser kaffee filter sieb
[fetching]
wiederhol [+ambiguous]
ball geld
[snapping]
durchbrech durchbrich durchbrach [+ambiguous]
stock ast brett stab tafel tablette mitte eis

// Verbs that are inseparable in this sense
[besieging]
umstell [+ambiguous]
polizei polizisten soldaten truppen einsatzkräfte beamten jäger
[crossing_land]
durchfahr durchfähr durchfuhr [+ambiguous]
tunnel tal strecke wüste kurve

// Homographs
[speeding]
rasten [+ambiguous]
auto autos wagen züge fahrer motorräder raser autobahn tempo herzen gedanken
vorbei davon los entlang heran durch über gegen hinunter hinab hinterher ins richtung
[decay]
modern [+ambiguous]
blätter laub holz balken bretter akten leichen knochen äpfel stämme keller grab feucht feuchten feuchter faulen
[pallor]
erblich [+ambiguous]
schreck schrecken entsetzen gesicht
[gist]
Tenor [+ambiguous]
urteil urteils rede reden aussage aussagen kritik kritiken presse kommentare bericht berichts berichte debatte
diskussion studie antworten reaktionen beiträge stellungnahmen briefes schreibens artikels gespräche
allgemeine allgemeiner allgemeinen einhellige einhelliger einhelligen gleiche gleichen lautet lautete
[weekdays]
Montage [+ambiguous]
dienstage freitage samstage sonntage wochenenden feiertage hasse hasst hassen mag
[heyday]
Hochzeit Hochzeiten [+ambiguous]
barock barocks romantik renaissance gotik pandemie industrialisierung kolonialismus bergbaus hanse krieges
[income]
Rentier [+ambiguous]
zinsen vermögen kapital renten wohlhabender
[tableware]
Service [+ambiguous]
porzellan teller tassen geschirr meißner meissener
[music]
Bands [+ambiguous]
spielen spielten konzert konzerte festival musik sänger bühne rock
[gangs]
Gangs [+ambiguous]
kriminelle kriminellen rivalisierende rivalisierenden gewalt anführer
[verse]
Versendung [+ambiguous]
vers verse versen gedicht gedichts reim reime reimt strophe
[software]
Bug Bugs [+ambiguous]
software programm code app update entwickler behoben
[social_media]
Posts [+ambiguous]
facebook instagram twitter internet netz online fotos bilder
[puddles]
Lache [+ambiguous]
blut öl boden

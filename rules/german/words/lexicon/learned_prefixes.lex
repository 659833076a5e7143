// Unstressed first members of Latin and Greek words.

// Latin
af ag ak akk al ap ar as at ambi ante bi dif ex ef extra il im ir infra
intra intro ko kol kom kon kor kontra multi of ok op per post prä retro semi
suk sup sus tri ultra uni zirkum
de pro re
e a di an am cost 3
epi = /epi/
peri = /peʁi/
anti = /anti/
hemi = /hemi/
tele = /tele/
dys = /dʏs/
trans = /tʁans/
in = /ɪn/
en = /ɛn/ cost 3
des = /dɛs/
dis = /dɪs/
bene = /bene/
ab = /ap/ cost 5
ad cost 1
ob cost 1
sub = /zʊp/
inter = /ɪntəʁ/
super = /zupəʁ/
konter = /kɔntəʁ/

// Greek
ana apo dia ek em endo eu exo hypo kata meta para syl sym
agro akro allo anthropo archäo astro auto biblio bio chromo chrono demo elektro ethno gastro geo
hämo helio hetero hexa holo homo hydro ideo idio iso kardio kosmo krypto litho makro mega meso mikro
mono morpho mytho neo neuro öko ortho osteo paläo pan patho penta petro philo phono photo foto physio poly
proto pseudo pyro radio sozio stereo techno tetra theo thermo topo typo xeno zyto
psycho = /psyço/
syn = /zʏn/
hyper = /hypəʁ/
aero = /aeʁo/
zoo = /t͡soo/
amphi amino chemo erythro glyko hepato immuno kryo laryngo leuko lexiko mammo myo nano nitro nukleo oligo onko
pharmako phyto piezo pneumo rhino seismo spektro strato telo xero xylo

// The first members of scientific and ethnic compounds
adeno agri alumo angio anglo antho äqui arachno archi arterio arthro azo bakterio balneo baro bathy benzo blasto brachy
brady broncho carbo centi chiro chloro chole chondro cyano cyclo cyto daktylo deka dendro dermato desoxy dezi diplo ekto
embryo entero entomo ergo etho ferro fibro fluoro franko galakto germano geronto glotto gluco gluko grapho gynäko gyro
hagio halo hämato haplo hekto hemero hepta herpeto hiero hippo histo historio homöo hygro hypno hystero ichthyo ikono
indo italo kako kalli karbo karyo keto kineto klepto klino kranio lacto lakto limno lipo logo magneto megalo melano meno
mero metallo meteoro metro miso mnemo moto muko myelo myko nekro nephro noso nympho odonto okta okto oleo omni onomato
onto ophthalmo opto ornitho oro oto oxo oxy pachy pädo panto pedo phago phäno pheno phospho phyllo phylo pleio pleo
plesio pluri pluto pneumato porno prokto ptero quadri quadro reno rheo rhizo ribo sapro sarko schizo semio sero servo
sesqui sino sklero somato spermato sphäro sporo steno stetho stomato sulfo supra tacho tachy tauto taxo teleo thanato
thio thrombo toxiko tribo tricho tropo turbo uro vaso viro vulvo zenti zentri zephalo zölo zyano zygo zyklo zysto

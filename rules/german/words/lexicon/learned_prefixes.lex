// Unstressed first members of Latin and Greek words.

// Latin
af ag ak akk al ap ar as at ambi ante bi de des dis dif ex ef extra il im ir infra
intra intro ko kol kom kon kor kontra multi of ok op per post prä pro re retro semi
suk sup sus trans tri ultra uni zirkum
e a di an am cost 3
in = /ɪn/
ab = /ap/ cost 5
ad cost 1
ob cost 1
sub = /zʊp/
inter = /ɪntəʁ/
super = /zupəʁ/
konter = /kɔntəʁ/

// Greek
ana anti apo dia dys ek em en endo epi eu exo hemi hypo kata meta para peri syl sym
aero agro akro allo anthropo archäo astro auto biblio bio chromo chrono demo elektro ethno gastro geo
hämo helio hetero hexa holo homo hydro ideo idio iso kardio kosmo krypto litho makro mega meso mikro
mono morpho mytho neo neuro öko ortho osteo paläo pan patho penta petro philo phono photo foto physio poly
proto pseudo psycho pyro radio sozio stereo techno tele tetra theo thermo topo typo xeno zyto
syn = /zʏn/
hyper = /hypəʁ/
zoo = /t͡soo/

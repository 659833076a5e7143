// Suffixes of Latin, Greek and Romance words, by where they put the stress. Of several, the last decides.
// Second members such as -log and -graph are here too. A cost marks a suffix that is rare, or whose
// letters are often something else.

[on_last +hiatus]
ion tion ation ität ist ie erie
is isat ifiz ifik izier cost 1
al ial ual är iv ativ ös iös ant ent anz enz at ur atur ment ament
ell ett ess esk
illiard = /ɪli̯aʁd/
in an ar it id ol yl os cost 2
on cost 4
ad ot ut il ul ez em om ym yt yn yd ät än ön ör üs ekt ukt ikt ept ipt ast ust cost 4
ill oll all ott amm ass iss off inth ak ok ir cost 5
ür akt cost 7
log olog logie ologie graph ograph graf ograf gramm ogramm nom onom soph skop oskop phon fon ophon ofon
phil ophil phob ophob morph omorph trop otrop therm gon krat okrat path opath onym arch zid izid
iform oform naut thek othek lith olith zyt ozyt phyt ophyt troph drom odrom
ogen agog iat asm yst
algie opsie anthrop ophthalm otom ektom imetr ometr ametr oderm idermie oplegie ämie iatr asthen ophan
ee = /eː/ cost 3
é ée = /eː/
eur = /øːʁ/ cost 1
oid = "o" /iːd/
eau = /oː/
oir oire = /o̯aːʁ/

// In a word without a capital, these are native endings.
[on_last +hiatus +nominal]
et ens ert ers and cost 4
end cost 7

[on_last +hiatus +sounded_ie]
iell ient ienz
iet ien cost 4

[on_last +hiatus]
uell uent uenz
ivor = "i" /voːʁ/
plex phor typ pod plast blast sphär stat tom lyt lys gam gyn kard zephal saur cost 2
es ys cost 5
isk ont erm arp aph yph kül üd cost 3
abl = /aːbl/ cost 6
ibl = /iːbl/ cost 6

[on_penult +hiatus]
isch cost -1
atisch = "at" /ɪʃ/
ik
abel ibel ikel akel
or = /oːʁ/
ator = "at" /oːʁ/
meter ometer imeter ameter eder oeder aeder
ing cost 4
er el cost 4

[on_antepenult +hiatus]
iker = /ɪ/ "ker"

// Endings of Latin, Greek and Romance words, by where they put the stress. Of several, the last decides.
// Second members such as -log and -graph are here too. A cost marks an ending that is rare, or that
// is often something else.

[on_last]
ion tion ation ier isier ifizier ität ist ie erie
al ial ual är iv ativ ös iös ant ent anz enz at ur atur ment ament
ell ett ess esk
in an on ar it id ol yl os cost 2
ad ot ut et il ul ez iz em om ym yt yn ät ens ekt akt ukt ikt ept ipt ert ers and end ast est ust cost 4
ill oll all ott amm ass iss off inth cost 5
log olog logie ologie graph ograph graf ograf gramm ogramm nom onom soph skop oskop phon fon ophon ofon
phil ophil phob ophob morph omorph trop otrop therm gon krat okrat path opath onym arch zid izid
form iform naut thek othek lith olith zyt ozyt phyt ophyt troph drom odrom
ogen agog iat asm
ee = /eː/ cost 3
é ée = /eː/
eur = /øːʁ/
euse = /ˈøːz/ ending "e"
age = /aːʒ/ ending "e" cost 2
agen = /aːʒ/ ending "en" cost 3
ei cost 6
oid = /oˈiːd/
ein = /eˈiːn/ cost 8
eau = /oː/
oir oire = /u̯aːʁ/
ette = "ett" ending "e"

[on_last +hiatus]
iell ient ienz uell uent uenz ist ität
iet cost 2

[on_penult]
isch ik ismus ismen asmus
a o cost 1
i cost 3
um us ium ius ia io itis
is as os es on ion cost 4
u y cost 5
e cost 2
er el en cost 4
abel ibel ikel akel
or = /oːʁ/
ator = "at" /oːʁ/
oren = /oːʁən/
orin = /oːʁɪn/
orinnen = /oːʁɪn/ ending "en"
meter ometer
ing cost 4

[on_penult +hiatus]
ien cost 1
ier cost 5

[on_antepenult]
iker ikum ika ikus
ikerin = "iker" ending /ɪn/
ulum ula ulus cost 2

// The less usual reading of each homograph, under the sign that calls for it. Transcriptions are as in the other
// lexicons: voiced at the end, and with ʁ for every r.

// A verb, and not the adjective or noun
[as_verb_form]
modern = /ˈmoːdəʁn/
erblich = /ɛɐ̯ˈblɪç/
gebet = /ˈɡeːbət/
posten = /ˈpoːstən/

// A first name, and not the month or the novel
[as_first_name]
August = /ˈaʊ̯ɡʊst/
Roman = /ˈʁoːman/

// A noun, and not the adjective or verb
[as_noun]
Perfekt = /ˈpɛʁfɛkt/
Aktiv = /ˈaktiːv/
Erbrecht = /ˈɛʁpˌʁɛçt/
Spielende = /ˈʃpiːlˌʔɛndə/
Erlangen = /ˈɛʁlaŋən/

[as_feminine]
Band = /bɛnt/
Bands = /bɛnt͡s/
Gang = /ɡɛŋ/
Gangs = /ɡɛŋs/
Page = /peːt͡ʃ/
Montagen = /mɔnˈtaːʒən/
Heroin = /heˈʁoːɪn/

[as_masculine]
Post = /poːst/
Posts = /poːst͡s/

[as_neuter]
Service = /zɛʁˈviːs/

[as_plural]
Montage = /ˈmoːnˌtaːɡə/
Bands = /bɛnt͡s/
Gangs = /ɡɛŋs/
Posts = /poːst͡s/

[by_topic]
Tenor = /ˈteːnoːʁ/
Montage = /ˈmoːnˌtaːɡə/
Hochzeit = /ˈhoːxˌt͡saɪ̯t/
Hochzeiten = /ˈhoːxˌt͡saɪ̯tən/
Rentier = /ʁɛnˈti̯eː/
Service = /zɛʁˈviːs/
Bands = /bɛnt͡s/
Gangs = /ɡɛŋs/
Versendung = /ˈfɛʁsˌʔɛndʊŋ/
Bug = /baɡ/
Bugs = /baɡs/
Posts = /poːst͡s/
Lache = /ˈlaːxə/

// These have rules of their own.
[]
raste = /ˈʁastə/
rasten = /ˈʁaːstən/
wachst = /vakst/

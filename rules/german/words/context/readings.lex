// The less usual reading of each homograph. Transcriptions are as in the other lexicons: voiced at the end, and
// with ʁ for every r.

Aktiv = /ˈaktiːv/
August = /ˈaʊ̯ɡʊst/
Band = /bɛnt/
Bands = /bɛnt͡s/
Bug = /baɡ/
Bugs = /baɡs/
erblich = /ɛɐ̯ˈblɪç/
Erbrecht = /ˈɛʁpˌʁɛçt/
Erlangen = /ˈɛʁlaŋən/
Gang = /ɡɛŋ/
Gangs = /ɡɛŋs/
gebet = /ˈɡeːbət/
Heroin = /heˈʁoːɪn/
Hochzeit = /ˈhoːxˌt͡saɪ̯t/
Hochzeiten = /ˈhoːxˌt͡saɪ̯tən/
Lache = /ˈlaːxə/
modern = /ˈmoːdəʁn/
Montage = /ˈmoːnˌtaːɡə/
Montagen = /mɔnˈtaːʒən/
Page = /peːt͡ʃ/
Perfekt = /ˈpɛʁfɛkt/
Post = /poːst/
Posts = /poːst͡s/
raste = /ˈʁastə/
rasten = /ˈʁaːstən/
Rentier = /ʁɛnˈti̯eː/
Roman = /ˈʁoːman/
Service = /zɛʁˈviːs/
Spielende = /ˈʃpiːlˌʔɛndə/
Tenor = /ˈteːnoːʁ/
Versendung = /ˈfɛʁsˌʔɛndʊŋ/
wachst = /vakst/

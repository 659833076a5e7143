// The gender of a noun by its Last part: a suffix, or a noun that is often counted or ranked.
// Masculine is the default, and is listed only where another line would claim the noun.

[of_feminine]
e ung heit keit schaft ion tät ik ur enz anz ei
rerin lerin nerin terin gerin herin kerin serin derin ferin berin tin gin fin ndin
ampel antwort aussicht einsicht formel insel nachricht nadel nudel feder feier ziffer
mail pflicht kiwi villa firma kamera cola sms app show party
arbeit Art bahn bank burg fahrt farm flut form frau frist gabel geburt gefahr hand jagd kammer kartoffel
kraft kugel kuh Last liga macht mark mauer maus mutter nacht nummer oper person pizza regel saison schicht
schrift schwester stadt staffel tafel Tat straftat tochter tour tür uhr wahl Wand welt wurst zahl zeit zwiebel

[of_neuter]
chen lein ment tum ium eum tel
Ei Auge Ende wochenende jahresende gebäude gemälde gebirge interesse finale promille ampere byte joule prozent
zuhause gebot album auto bad bett bier bild blatt boot brot buch büro dorf drittel fahrrad feld fenster fest foto
geschoss gesetz glas gramm haus heft hotel jahr jahrhundert jahrtausend jahrzehnt kapitel kilo kind
konzert land level lied mal mitglied modell OG opfer paar paket pferd pfund programm quartal reich rennen
semester spiel stück team ticket tier Tor treffen turnier volt watt werk wort zimmer hertz grad

[of_masculine]
name buchstabe gedanke käse kaffee tee See junge Kunde kollege experte zeuge bote löwe Affe Hase
kuchen knochen moment beutel titel gürtel mantel schlüssel flur streik sprung schwung Tanz kranz brei
monat start termin ingenieur friseur regisseur irrtum reichtum deutsche

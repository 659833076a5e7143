// Greetings.
moin = /ˈmɔːɪ̯n/
grüezi = /ˈɡʁyəsi/

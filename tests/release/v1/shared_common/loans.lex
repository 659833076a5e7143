// Words that keep a foreign sound.
taxi = /tæksi/
chai tea = /tɕɑj/ [falling]

[falling] cost 1
radio = /ɾædjo/
"ok" = "okej"

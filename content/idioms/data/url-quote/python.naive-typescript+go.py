from urllib.parse import quote

print(quote("Q1/Q2 résumé.pdf"))

import re

ticket = re.compile(r"[A-Z]+-\d+")
for subject in ["Fix WEB-42 again", "Tidy up"]:
    match = ticket.match(subject)
    print(match[0] if match else "no ticket")

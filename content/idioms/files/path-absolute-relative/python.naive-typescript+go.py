import os

logo = os.path.abspath("src/../assets/logo.svg")
print(os.path.isabs(logo))
print(os.path.relpath(os.path.abspath("docs"), logo))

import json

print(json.dumps("<b>R&D café</b>"))

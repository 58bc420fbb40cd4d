from pathlib import Path

Path("app.log").write_text(f"start\n{'x' * 70_000}\nstop")

with open("app.log", encoding="utf-8") as file:
    for line in file:
        print(len(line))

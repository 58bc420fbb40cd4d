from datetime import date

gap = date(2025, 3, 10) - date(2025, 1, 1)
print(gap.days, gap.seconds)

- id: parse
  label: To a date
  code:
    python: datetime.strptime(text, "%d/%m/%Y").date()
    clojure: |
      (def layout (DateTimeFormatter/ofPattern "d/M/yyyy"))
      … (LocalDate/parse text layout)
    scala: |
      val layout = DateTimeFormatter.ofPattern("d/M/yyyy")
      … LocalDate.parse(text, layout)
    go: day, err := time.Parse("2/1/2006", text)
    rust: Date::strptime("%d/%m/%Y", text)
    ruby: Date.strptime(text, "%d/%m/%Y")
    java: |
      var layout = DateTimeFormatter.ofPattern("d/M/uuuu")
          .withResolverStyle(ResolverStyle.STRICT);
      … LocalDate.parse(text, layout)
    typescript: |
      const match = text.match(/^(\d\d?)\/(\d\d?)\/(\d{4})$/);
      … const [day, month, year] = match.slice(1).map(Number);
      const date = new Date(Date.UTC(year, month - 1, day));

- id: to-iso
  label: To ISO text
  holes: { text: 'str(/\d\d?.\d\d?.[12]\d{3}/)' }
  like: { text: [24/12/2025, 9/3/2025, 01/07/1999, 31/2/2025, 29/02/2024] }
  code:
    python: |
      from datetime import datetime
      datetime.strptime(text, "%d/%m/%Y").date().isoformat()
    clojure: |
      (import 'java.time.LocalDate)
      (import 'java.time.format.DateTimeFormatter)
      (let [layout (DateTimeFormatter/ofPattern "d/M/yyyy")]
        (str (LocalDate/parse text layout)))
    scala: |
      import java.time.LocalDate
      import java.time.format.DateTimeFormatter.ofPattern
      LocalDate.parse(text, ofPattern("d/M/yyyy")).toString
    go: |
      import "time"
      day, err := time.Parse("2/1/2006", text)
      iso := day.Format(time.DateOnly)
      => iso, err
    java: |
      var layout = DateTimeFormatter.ofPattern("d/M/uuuu")
          .withResolverStyle(ResolverStyle.STRICT);
      var iso = LocalDate.parse(text, layout).toString();
      => iso
    rust: |
      use jiff::civil::Date;
      Date::strptime("%d/%m/%Y", text)?.to_string()
    typescript: |
      const [day, month, year] = text.split("/").map(Number);
      const date = new Date(Date.UTC(year, month - 1, day));
      const iso = date.toISOString().slice(0, 10);
      => iso
  differs:
    - { in: [clojure, scala], cause: calendar-overflow, when: 'the day is 29, 30 or 31 and the month is shorter' }
    - { in: typescript, cause: calendar-overflow, when: the day or the month is out of range }
  exact:
    clojure: |
      (import 'java.time.LocalDate)
      (import '(java.time.format DateTimeFormatter ResolverStyle))
      (let [layout (-> (DateTimeFormatter/ofPattern "d/M/uuuu")
                       (.withResolverStyle ResolverStyle/STRICT))]
        (str (LocalDate/parse text layout)))
    scala: |
      import java.time.LocalDate
      import java.time.format.DateTimeFormatter.ofPattern
      import java.time.format.ResolverStyle.STRICT
      val layout = ofPattern("d/M/uuuu").withResolverStyle(STRICT)
      LocalDate.parse(text, layout).toString

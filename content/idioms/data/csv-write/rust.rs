// cargo add csv@1.4.0
// cargo add serde@1.0.228 --features derive
use serde::Serialize;

#[derive(Serialize)]
struct Row {
    item: &'static str,
    note: &'static str,
}

fn main() -> csv::Result<()> {
    let mut out = csv::Writer::from_writer(std::io::stdout());
    out.serialize(Row { item: "pizza", note: "12\", thin" })?;
    out.flush()?;
    Ok(())
}

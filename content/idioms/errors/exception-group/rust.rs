use std::collections::HashMap;

fn check(form: &HashMap<&str, &str>) -> Result<(), Vec<String>> {
    let errors: Vec<_> = ["name", "city", "email"]
        .into_iter()
        .filter(|f| form.get(f).is_none_or(|v| v.is_empty()))
        .map(|field| format!("{field} is empty"))
        .collect();
    if errors.is_empty() { Ok(()) } else { Err(errors) }
}

fn main() {
    if let Err(errors) = check(&HashMap::from([("city", "Oslo")])) {
        for error in errors {
            println!("{error}");
        }
    }
}

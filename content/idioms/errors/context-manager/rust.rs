fn transaction<T, E>(
    body: impl FnOnce() -> Result<T, E>,
) -> Result<T, E> {
    println!("begin");
    body()
        .inspect(|_| println!("commit"))
        .inspect_err(|_| println!("roll back"))
}

fn main() -> Result<(), String> {
    transaction(|| {
        println!("insert");
        Ok::<_, String>(())
    })?;
    // hide
    if let Err(error) =
        transaction(|| Err::<(), _>("duplicate key"))
    {
        println!("{error}");
    }
    // show
    Ok(())
}

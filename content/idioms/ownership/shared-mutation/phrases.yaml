- id: alias
  code:
    python: |
      audit = log …
      audit.append("save")
    go: |
      events := &[]string{"start"}
      audit := events …
      *audit = append(*audit, "save")
    rust: |
      let log = Rc::new(RefCell::new(…));
      let audit = Rc::clone(&log); …
      audit.borrow_mut().push("save");
    typescript: |
      const audit = log; …
      audit.push("save");

- id: lookup
  code:
    typescript: |
      function findUser(users: User[], name: string): User | null {
        return users.find((user) => user.name === name) ?? null;
      }
    rust: |
      fn find_user<'a>(
          users: &'a [User], name: &str,
      ) -> Option<&'a User> {
          users.iter().find(|user| user.name == name)
      }

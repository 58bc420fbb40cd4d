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
    java: |
      Optional<User> findUser(List<User> users, String name) {
          return users.stream()
              .filter(user -> user.name().equals(name))
              .findFirst();
      }
    ruby: def find_user(users, name) = users.find { it.name == name }

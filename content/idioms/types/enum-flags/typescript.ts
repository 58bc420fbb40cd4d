enum Access {
  Read = 1 << 0,
  Write = 1 << 1,
  Share = 1 << 2,
}

let access = Access.Read | Access.Write;
access &= ~Access.Write;
console.log(
  (access & Access.Read) !== 0,
  (access & Access.Write) !== 0,
);

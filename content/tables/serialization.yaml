title: Serialization
summary: Turning values into JSON or bytes and back, and what each language does with a field that is missing, extra or of several shapes. These defaults are where a port most often changes a wire format by accident.
keywords: [JSON, decode, encode, marshal, serde, pydantic, schema, wire format]
shelf: project
order: 40
subject: Need
rows:
  - id: json
    label: Read JSON into typed values
    cards: [json-records]
    python: Pydantic's `model_validate_json`; `json.loads` gives plain dicts
    clojure: data.json, Cheshire or jsonista give maps. Keys stay strings unless you ask for keywords
    scala: circe's `decode[User]`, with `derives Codec`
    go: '`json.Unmarshal` into a struct. Only exported fields are filled'
    ruby: '`JSON.parse` gives hashes with string keys'
    common-lisp: jzon gives hash tables and vectors
    typescript: '`JSON.parse` returns `any` and checks nothing; pass it to a schema'
    rust: '`serde_json::from_str`, with `#[derive(Deserialize)]`'
    elixir: '`JSON.decode` or Jason give maps with string keys'
    erlang: '`json:decode` gives maps with binary keys'
    haskell: aeson's `eitherDecode`, with a `FromJSON` instance
    fsharp: '`JsonSerializer.Deserialize<User>`'
    java: Jackson's `readValue(text, User.class)`

  - id: validation
    label: Validate
    cards: [validate-fields]
    python: Pydantic, marshmallow
    clojure: Malli, `clojure.spec.alpha`
    scala: '`Decoder.emap`, Iron'
    go: go-playground/validator, or a `Validate` method
    ruby: dry-validation
    common-lisp: '`check-type`, `assert`'
    typescript: Zod, Valibot, TypeBox, Joi, Yup. class-transformer is dormant
    rust: validator, garde, or `#[serde(try_from)]`
    elixir: Ecto changesets, with or without a database
    erlang: Patterns and guards at the boundary
    haskell: '`fail` inside `parseJSON`'
    fsharp: A function that returns `Result`
    java: Jakarta Validation

  - id: schema
    label: Publish a JSON Schema
    python: '`Model.model_json_schema()`'
    clojure: '`malli.json-schema/transform`'
    scala: tapir
    go: invopop/jsonschema; go-jsonschema goes the other way, from schema to structs
    typescript: '`z.toJSONSchema`; a TypeBox type already is one'
    rust: schemars
    elixir: OpenApiSpex
    haskell: autodocodec
    fsharp: '`JsonSchemaExporter`'
    java: victools jsonschema-generator
    ruby: dry-schema's `json_schema` extension

  - id: nested
    label: Nested objects
    python: Annotate the field with another model
    clojure: Nested maps, read with `get-in`
    scala: A case class with its own codec
    go: A struct field. An embedded struct is flattened into its parent
    ruby: Nested hashes, read with `dig`
    typescript: Nest the schemas
    rust: A field whose type also derives; `#[serde(flatten)]` inlines it
    elixir: '`embeds_one`'
    erlang: Nested map patterns
    haskell: A field whose type has an instance
    fsharp: A nested record
    java: A nested record

  - id: optional
    label: A field that may be missing
    cards: [json-optional-fields]
    python: '`x: int | None = None`. Without the default, Pydantic requires the key'
    clojure: It reads as `nil`; `contains?` tells missing from null
    scala: '`Option[Int]`, for both missing and null'
    go: Any field may be missing, and keeps its zero value. Use `*int` to tell that from 0
    ruby: It reads as `nil`; `fetch` raises
    common-lisp: The second value of `gethash`
    typescript: '`.optional()` for missing, `.nullable()` for null'
    rust: '`Option<i64>`, for both missing and null'
    elixir: '`map["x"]` gives `nil`'
    erlang: '`maps:find`'
    haskell: '`.:?` gives a `Maybe`'
    fsharp: '`int option`'
    java: '`Integer`, left `null`'

  - id: defaults
    label: A default value
    python: '`port: int = 80`'
    clojure: '`(merge defaults parsed)`: the last map wins'
    scala: Plain circe derivation ignores default arguments; use `ConfiguredCodec` with `withDefaults`
    go: Fill the struct before `Unmarshal`, which leaves absent fields alone
    ruby: '`defaults.merge(parsed)`'
    common-lisp: The third argument of `gethash`
    typescript: '`z.number().default(80)`'
    rust: '`#[serde(default)]`, or `default = "a_function"`'
    elixir: '`field :port, :integer, default: 80`'
    erlang: '`maps:merge(Defaults, Parsed)`'
    haskell: '`o .:? "port" .!= 80`'
    fsharp: '`Option.defaultValue` after reading'
    java: A field initialiser, or a record's compact constructor

  - id: unknown
    label: A field you did not expect
    python: Ignored, unless `extra="forbid"`
    clojure: Kept. Malli's `{:closed true}` refuses it
    scala: Ignored by default
    go: Ignored, unless `DisallowUnknownFields`
    ruby: Kept
    common-lisp: Kept
    typescript: Zod strips it, unless `z.strictObject`
    rust: Ignored, unless `deny_unknown_fields`
    elixir: Dropped by `cast`
    erlang: Kept
    haskell: Ignored by default
    fsharp: Ignored by default
    java: An error in Jackson 2, ignored in Jackson 3

  - id: polymorphic
    label: One of several shapes
    keywords: [tagged union, discriminator]
    python: A union with `Field(discriminator="type")`
    clojure: Dispatch on `:type` with a multimethod
    scala: An `enum`. circe wraps each case in its name unless you configure a discriminator
    go: Read the tag first, holding the rest as `json.RawMessage`
    ruby: '`case … in {type: "card"}`, with `symbolize_names: true`'
    typescript: '`z.discriminatedUnion`'
    rust: An `enum` with `#[serde(tag = "type")]`
    elixir: A function clause for each tag
    erlang: A function clause for each tag
    haskell: A sum type; `sumEncoding` sets the tag
    fsharp: A union, with FSharp.SystemTextJson
    java: A sealed interface with `@JsonTypeInfo`

  - id: binary
    label: A binary format of its own
    cards: [pickle]
    python: '`pickle`. Loading one can run code'
    clojure: Nippy; Transit between languages
    scala: uPickle's MessagePack
    go: '`encoding/gob`'
    ruby: '`Marshal`. Loading can run code'
    typescript: '`v8.serialize`'
    rust: postcard, rmp-serde; bincode is no longer maintained
    elixir: '`:erlang.term_to_binary`'
    erlang: '`term_to_binary`'
    haskell: binary, cereal
    fsharp: MessagePack
    java: '`Serializable`. Loading can run code'

  - id: shared-binary
    label: A binary format that both sides read
    keywords: [protobuf, msgpack]
    python: protobuf, msgpack
    clojure: protobuf-java, msgpack-core
    scala: ScalaPB, uPickle
    go: google.golang.org/protobuf, fxamacker/cbor
    ruby: google-protobuf, msgpack
    common-lisp: cl-protobufs
    typescript: '@bufbuild/protobuf, msgpackr'
    rust: prost, rmp-serde
    elixir: protobuf
    erlang: gpb
    haskell: proto-lens
    fsharp: Google.Protobuf, MessagePack
    java: protobuf-java, msgpack-core

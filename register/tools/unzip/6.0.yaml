# yaml-language-server: $schema=../../../schemas/tool.schema.json
ukiryu_schema: "1.0"
name: unzip
version: "6.0"
description: Unpack, list and test ZIP archives
homepage: https://infozip.sourceforge.net/UnZip.html
keywords: [zip, archive, extract, decompress, zipinfo, jar, docx]
default_command: extract
install: { apt: unzip, brew: unzip, winget: Git.Git }
search_paths:
  windows: ["%ProgramFiles%/Git/usr/bin/unzip.exe", "%ProgramFiles(x86)%/GnuWin32/bin/unzip.exe"]
version_detection:
  command: -v
  pattern: '^UnZip (\d[\d.]*)'
  # BusyBox has an unzip with other options.
  required: true

components:
  escapes:
    # There is no -- to end the switches with.
    dash: [{ match: ^-, replace: '\-' }]
  arguments:
    selection:
      - name: zipfile
        type: file
        required: true
        # unzip takes the last part of the path as a pattern.
        escape: [{ match: '[*?[](?=[^/\\]*$)', replace: "[$&]" }]
        description: The archive
      - name: files
        variadic: true
        effect: read
        escape: [{ match: '[*?[\\]|^-', replace: '\$&' }]
        example: src/main.c
        description: Only these members, named exactly as the archive names them
      - name: include
        variadic: true
        escape: { $ref: "#/components/escapes/dash" }
        example: "*.c"
        description: Only the members that match these wildcard patterns, in which * crosses folders
  options:
    exclude:
      name: exclude
      variadic: true
      template: [-x, "{values}"]
      escape: { $ref: "#/components/escapes/dash" }
      example: "*.txt"
      description: Leave out the members that match these wildcard patterns
    password:
      name: password
      aliases: [encrypt]
      cli: -P
      secret: true
      echoed: false
      # With no password at all, unzip would ask for one on the terminal.
      default: ""
      example: sesame
      description: The password of the encrypted members. Other users can see the arguments
  flags:
    ignore_case:
      name: ignore_case
      cli: -C
      description: Match names and patterns in any letter case
  examples:
    archive:
      needs: [zip]
      files: { src/main.c: "int main;\n", "src/read me.txt": "notes\n" }
      setup:
        - run: zip -q src.zip src/main.c "src/read me.txt" && rm -r src
    clash:
      needs: [zip]
      files: { a.txt: "old\n", b.txt: "other\n" }
      setup:
        - run: touch -t 202001010000 a.txt && zip -qm a.zip a.txt b.txt && echo mine > a.txt
    odd:
      needs: [zip]
      platforms: [linux]
      files: { "-d": "1", "a[1]": "2", a1: "x", "*.c": "3", b.c: "x", " café": "4", "two\nlines": "5" }
      setup:
        - run: [zip, -q, "z[1].zip", ./-d, "a[1]", a1, "*.c", b.c, " café", "two\nlines"]
        - run: [zip, -q, z1.zip, a1]
    locked:
      name: Fail at once on a locked archive, without asking for its password
      needs: [zip]
      files: { a.txt: "hidden\n" }
      setup: [{ run: [zip, -qm, -P, sesame, a.zip, a.txt] }]
      params: { zipfile: a.zip }
      assert:
        - exit_code: 82
        - file_absent: a.txt
    windows:
      name: Warn of an accented name from Windows
      platforms: [linux]
      files:
        # One empty member, café.txt, made on Windows and marked as UTF-8.
        a.zip:
          base64: UEsDBBQAAAgAAMBTMVgAAAAAAAAAAAAAAAAJAAAAY2Fmw6kudHh0UEsBAhQAFAAACAAAwFMxWAAAAAAAAAAAAAAAAAkAAAAAAAAAAAAAAIABAAAAAGNhZsOpLnR4dFBLBQYAAAAAAQABADcAAAAnAAAAAAA=
      params: { zipfile: a.zip }
      assert:
        - warning_contains: made on Windows

profiles:
  - name: default
    platforms: [linux, macos, windows, freebsd, openbsd, netbsd]
    user_settings: { unset: [UNZIP, UNZIPOPT, ZIPINFO, ZIPINFOOPT], plain_locale: true }
    awkward_settings: { env: { UNZIP: -j -o -qq, ZIPINFO: -z -h } }
    exit_codes:
      standard:
        0: Done
        1: There was a warning, or a member was passed over, as when its file exists
        2: A member is damaged, or could not be written
        3: The archive is badly damaged
        5: A password is needed
        9: The archive is missing, or is no ZIP file
        10: The options do not go together
        11: A name or a pattern matches no member
        12: The members overlap, as in a ZIP bomb
        50: The disk is full
        51: The archive is cut short
        81: The method of compression or encryption is one that unzip lacks
        82: The password is missing or wrong
    commands:
      - name: extract
        description: Unpack an archive, or some of its members. A file that is in the way fails the call
        keywords: [extract zip, open zip, unpack zip, decompress zip, zipped, apk, war]
        effect: write
        arguments:
          - $ref: "#/components/arguments/selection"
        options:
          - name: directory
            type: file
            cli: -d
            escape: [{ match: ^-$, replace: ./- }]
            description: The folder to unpack into. It is made if its parent exists
          - $ref: "#/components/options/password"
        post_options:
          - $ref: "#/components/options/exclude"
        flags:
          - name: overwrite
            cli: -o
            conflicts_with: never_overwrite
            description: Replace the files that are in the way
          - name: never_overwrite
            cli: -n
            description: Keep the files that are in the way, and succeed
          - name: backup
            aliases: [auto_overwrite]
            cli: -B
            platforms: [linux]
            conflicts_with: never_overwrite
            description: Replace the files that are in the way, keeping each with ~ added to its name
          - name: update
            cli: -u
            description: Unpack only what is missing or newer. Replacing a file still needs overwrite
          - name: junk_paths
            cli: -j
            description: Put every file straight into the folder, without its own folders
          - name: to_stdout
            cli: -p
            conflicts_with: [directory, list, test]
            description: Print the members' contents, and make no files
          - name: lowercase
            cli: -LL
            description: Turn every name into small letters
          - name: unicode
            cli: -U
            description: "Write the characters of Unicode names that are beyond ASCII as #Uxxxx"
          - name: keep_control_characters
            cli: -^
            platforms: [linux, macos, freebsd, openbsd, netbsd]
            description: Keep line breaks and the like in names. They are otherwise dropped
          - name: touch
            cli: -DD
            description: Give the files the present time, and not the recorded one
          - name: restore_perms
            cli: -K
            platforms: [linux, macos, freebsd, openbsd, netbsd]
            # Anyone could then run the archive's programs as this user.
            effect: execute
            description: Restore the set-user-ID, set-group-ID and sticky bits too
          - $ref: "#/components/flags/ignore_case"
          - name: list
            cli: -l
            conflicts_with: test
            description: Only print a table of the members. The list command gives data
          - name: verbose
            cli: -v
            # By itself, -v lists and unpacks nothing.
            requires: list
            description: Add each member's method, packed size and checksum to that table
          - name: test
            cli: -t
            description: Only check the members, and make no files
          - { name: quiet, cli: -q, description: Do not name each member }
          - name: freshen
            cli: -f
            conflicts_with: update
            description: Unpack only what is newer than a file that is there. Replacing it still needs overwrite
          - name: to_stdout_with_names
            cli: -c
            conflicts_with: [directory, list, test, to_stdout]
            description: Print each member's name and then its contents, and make no files
          - { name: convert_text, cli: -a, description: Give text files this system's line ends }
          - name: restore_owner
            cli: -X
            platforms: [linux, macos, freebsd, openbsd, netbsd]
            description: Give the files their recorded owner and group, which only root can
        outputs:
          - { path: "{directory}", unless: [list, test] }
        assertions:
          post:
            # unzip reads such names in a DOS code page, even when they are marked as UTF-8.
            - check: output.stdout
              matches: '\A(?![^]*^ *(?:inflating|extracting|creating): .*(?:\uFFFD|[a-z]\+\+[a-z]))'
              unless: to_stdout
              severity: warn
              message: Some names may be garbled, as happens to an archive that was made on Windows. p7zip unpacks it rightly
            # What was printed cannot show these two, so the archive is asked. 11 means no such member.
            - check: custom
              command: [unzip, -Z1, "${inputs.zipfile}", "*[! -~]*", "*[a-z]++[a-z]*"]
              effect: read
              exit_code: 11
              when: quiet
              unless: [to_stdout, to_stdout_with_names, list, test]
              message: Names beyond ASCII are garbled if the archive was made on Windows. Leave quiet out to have them checked
            - check: custom
              command: [unzip, -Z1, "${inputs.zipfile}", "*[\x01-\x1f]*"]
              effect: read
              exit_code: 11
              unless: [keep_control_characters, to_stdout, to_stdout_with_names, list, test]
              message: Some names may have lost a line break or another control character. keep_control_characters keeps them
        examples:
          - name: Unpack into a folder
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip, directory: out }
            argv: [-d, out, -P, "", src.zip]
            assert:
              - file_contains: { path: out/src/main.c, text: int main; }
              - file_contains: { path: out/src/read me.txt, text: notes }
          - name: Unpack all but the text files, without their folders
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip, exclude: ["*.txt"], junk_paths: true }
            assert:
              - file_contains: { path: main.c, text: int main; }
              - file_absent: read me.txt
          - name: Fail when a file is in the way
            $ref: "#/components/examples/clash"
            params: { zipfile: a.zip }
            assert:
              - exit_code: 1
              - file_contains: { path: a.txt, text: mine }
          - name: Replace a file that is in the way
            $ref: "#/components/examples/clash"
            params: { zipfile: a.zip, overwrite: true }
            assert:
              - file_contains: { path: a.txt, text: old }
          - name: Keep a file that is in the way, quietly
            $ref: "#/components/examples/clash"
            params: { zipfile: a.zip, never_overwrite: true, quiet: true }
            assert:
              - file_contains: { path: a.txt, text: mine }
              - file_contains: { path: b.txt, text: other }
              - output_lacks: b.txt
          - name: Keep a copy of a file that is in the way
            $ref: "#/components/examples/clash"
            params: { zipfile: a.zip, backup: true }
            assert:
              - file_contains: { path: a.txt, text: old }
              - file_contains: { path: a.txt~, text: mine }
          - name: Unpack only what is missing or newer
            $ref: "#/components/examples/clash"
            params: { zipfile: a.zip, update: true, overwrite: true }
            assert:
              - file_contains: { path: a.txt, text: mine }
              - file_contains: { path: b.txt, text: other }
          - name: Print a detailed table of one member, named in any case
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip, files: [SRC/MAIN.C], ignore_case: true, list: true, verbose: true }
            assert:
              - output_contains: CRC-32
              - output_contains: src/main.c
              - file_absent: src
          - name: Only check the members
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip, test: true }
            assert:
              - output_contains: No errors detected
              - file_absent: src
          - name: Unpack a Unicode name as ASCII
            platforms: [linux]
            files:
              # One empty member, café, marked as UTF-8.
              a.zip:
                base64: UEsDBBQAAAgAAAAAIQAAAAAAAAAAAAAAAAAFAAkAY2Fmw6lVVAUAAQDxU2VQSwECFAMUAAAIAAAAACEAAAAAAAAAAAAAAAAABQAJAAAAAAAAAAAApIEAAAAAY2Fmw6lVVAUAAQDxU2VQSwUGAAAAAAEAAQA8AAAALAAAAAAA
            params: { zipfile: a.zip, unicode: true }
            assert:
              - file_exists: "caf#U00e9"
          - name: Restore a sticky bit
            needs: [zip]
            platforms: [linux]
            setup: [{ run: mkdir -m 1755 shared && zip -qm a.zip shared }]
            params: { zipfile: a.zip, restore_perms: true }
            assert:
              - verify: { run: test -k shared }
          - name: Print an encrypted member
            needs: [zip]
            files: { a.txt: "hidden\n" }
            setup: [{ run: [zip, -q, -P, sesame, a.zip, a.txt] }]
            params: { zipfile: a.zip, password: sesame, to_stdout: true }
            assert:
              - output_equals: hidden
          - name: Print members whose names look like unzip's own syntax
            $ref: "#/components/examples/odd"
            params: { zipfile: "z[1].zip", files: ["-d", "a[1]", "*.c"], to_stdout: true }
            assert:
              - output_equals: "123"
          - name: Keep a line break in a name
            $ref: "#/components/examples/odd"
            params: { zipfile: "z[1].zip", directory: out, keep_control_characters: true }
            assert:
              - file_contains: { path: "out/two\nlines", text: "5" }
          - $ref: "#/components/examples/locked"
          - $ref: "#/components/examples/windows"
          - name: Print members with their names, and keep text that is the password too
            needs: [zip]
            files: { a.txt: "Report 2020\n" }
            setup: [{ run: [zip, -q, -P, "2020", a.zip, a.txt] }]
            params: { zipfile: a.zip, password: "2020", to_stdout_with_names: true }
            assert:
              - output_contains: a.txt
              - output_contains: Report 2020
          - name: Refresh only the files that are there, with this system's line ends
            platforms: [linux, macos]
            needs: [zip]
            files: { b.txt: "other\n" }
            setup:
              - run: seq 200 > a.txt && zip -qml a.zip a.txt b.txt && touch -t 202001010000 a.txt
            params: { zipfile: a.zip, freshen: true, overwrite: true, convert_text: true }
            assert:
              - verify: { run: seq 200 | cmp - a.txt }
              - file_absent: b.txt
          - name: Restore the owner, which shows only for root
            platforms: [linux]
            needs: [zip]
            files: { a.txt: "" }
            setup:
              - run: chown 12345 a.txt || true
              - run: stat -c %u a.txt > owner && zip -qm a.zip a.txt
            params: { zipfile: a.zip, restore_owner: true }
            assert:
              - verify: { run: stat -c %u a.txt | cmp - owner }
          - name: Fail when two members would get one name
            needs: [zip]
            files: { x/r.txt: one, y/r.txt: two }
            setup: [{ run: [zip, -q, a.zip, x/r.txt, y/r.txt] }]
            params: { zipfile: a.zip, junk_paths: true }
            assert:
              - exit_code: 1
              - file_contains: { path: r.txt, text: one }
          - name: Warn of an accented name from Windows, even quietly
            $ref: "#/components/examples/windows"
            params: { zipfile: a.zip, quiet: true }
          - name: Warn that a line break was dropped from a name
            needs: [zip]
            platforms: [linux]
            files: { "two\nlines": "" }
            setup: [{ run: [zip, -qm, a.zip, "two\nlines"] }]
            params: { zipfile: a.zip }
            assert:
              - file_exists: twolines
              - warning_contains: control character

      - name: list
        description: Give the name, the sizes and the time of each member
        keywords: [zip contents, inside zip, peek, without extracting]
        effect: read
        # The form of -l differs from one build to the next, and that of -Z does not.
        subcommand: [-Z, -l, -T, --h, --t]
        arguments:
          - $ref: "#/components/arguments/selection"
        post_options:
          - $ref: "#/components/options/exclude"
        flags:
          - $ref: "#/components/flags/ignore_case"
        exit_codes:
          custom: { 1: "The archive is empty, or deserves a warning" }
          success: [1]
        parse_output:
          type: lines
          ignore: '^(?:Empty zipfile\.)?$'
          pattern: '^(?<mode>\S+) +\S+ +\S+ +(?<size>\d+) (?<encrypted>\S)\S +(?<compressed_size>\d+) (?<method>\S+) +(?<modified>\d{8}\.\d{6}) (?<name>.*)$'
          fields:
            name:
              unescape: caret
              description: >-
                The member's path. A folder's ends in /. A real ^I, ^J or ^M reads as a control
                character, and accents in an archive that was made on Windows may be garbled
            size: { type: integer, description: The bytes of the contents }
            compressed_size: { type: integer, description: The bytes that they take in the archive }
            modified: { description: "The local time of the last change, as YYYYMMDD.hhmmss" }
            mode: { description: "The kind and the permissions, such as -rw-r--r--" }
            method: { description: "The compression, such as stor for none or defN for deflate" }
            encrypted:
              type: boolean
              map: { t: "false", b: "false", T: "true", B: "true" }
              description: Whether it needs a password
        assertions:
          post:
            # unzip reads such a name in a DOS code page. That can give plain ASCII: ü becomes ++.
            - check: output.stdout
              matches: '\A(?![^]*^\S+ +\S+ (?:fat|hpf|ntf) +\d+ \S[-l] .*\d{8}\.\d{6} .*(?:[^\x00-\x7f]|[-+i_]\+))'
              severity: warn
              message: Some names may be garbled, as the archive was made on Windows. p7zip lists it rightly
            - check: output.stdout
              matches: '\A(?![^]*\^[@-_])'
              severity: warn
              message: Some names may not be exact, as unzip prints a control character and a ^ with a letter alike
        examples:
          - name: List the members
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip }
            argv: [-Z, -l, -T, --h, --t, src.zip]
            assert:
              - data:
                  - { name: src/main.c, size: 10, compressed_size: 10, method: stor, encrypted: false }
                  - { name: src/read me.txt, size: 6 }
          - name: List odd names
            $ref: "#/components/examples/odd"
            params: { zipfile: "z[1].zip", exclude: [a1, b.c] }
            assert:
              - data: [{ name: "-d" }, { name: "a[1]" }, { name: "*.c" }, { name: " café" }, { name: "two\nlines" }]
              - warning_contains: control character
          - name: See which members are encrypted
            needs: [zip]
            files: { a.txt: "hidden\n" }
            setup: [{ run: touch -t 202401171030 a.txt && zip -q -P sesame a.zip a.txt }]
            params: { zipfile: a.zip }
            assert:
              - data: [{ name: a.txt, encrypted: true, modified: "20240117.103000" }]
          - name: List an empty archive
            files: { empty.zip: { base64: UEsFBgAAAAAAAAAAAAAAAAAAAAAAAA== } }
            params: { zipfile: empty.zip }
            assert:
              - data: []
          - $ref: "#/components/examples/windows"
          - name: Warn of a name from Windows that is garbled into ASCII
            $ref: "#/components/examples/windows"
            files:
              # The same, with für.txt.
              a.zip:
                base64: UEsDBBQAAAgAAMBTMVgAAAAAAAAAAAAAAAAIAAAAZsO8ci50eHRQSwECFAAUAAAIAADAUzFYAAAAAAAAAAAAAAAACAAAAAAAAAAAAAAAgAEAAAAAZsO8ci50eHRQSwUGAAAAAAEAAQA2AAAAJgAAAAAA

      - name: test
        description: Check each member against its checksum, and fail if one is damaged
        keywords: [verify zip, corrupt, integrity]
        effect: read
        subcommand: -t
        arguments:
          - $ref: "#/components/arguments/selection"
        options:
          - $ref: "#/components/options/password"
        post_options:
          - $ref: "#/components/options/exclude"
        flags:
          - { name: quiet, cli: -q, description: Name only the damaged members }
        examples:
          - name: Check a sound archive
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip }
            argv: [-t, -P, "", src.zip]
            assert:
              - output_contains: No errors detected
              - file_absent: src
          - name: Print only the verdict
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip, quiet: true }
            assert:
              - output_equals: No errors detected in compressed data of src.zip.
          - name: Find a damaged member
            needs: [zip]
            files: { a.txt: "sound\n" }
            setup:
              - run: zip -qX a.zip a.txt && printf X | dd of=a.zip bs=1 seek=36 conv=notrunc
            params: { zipfile: a.zip }
            assert:
              - exit_code: 2
          - $ref: "#/components/examples/locked"

      - name: summary
        description: Count an archive's members, and add up their sizes
        keywords: [unpacked size, total size of zip, number of files in zip]
        effect: read
        subcommand: [-Z, -t]
        arguments:
          - name: zipfile
            type: file
            required: true
            escape: &zipfile [{ match: '[*?[](?=[^/\\]*$)', replace: "[$&]" }]
            description: The archive
        parse_output:
          type: pattern
          pattern: '^(?:(?<members>\d+) files?, (?<size>\d+) bytes? uncompressed, (?<compressed_size>\d+) bytes? compressed|Empty zipfile)'
          fields:
            members: { type: integer, default: 0, description: How many files and folders it holds }
            size: { type: integer, default: 0, description: The bytes of their contents }
            compressed_size: { type: integer, default: 0, description: The bytes that they take in the archive }
        exit_codes:
          custom: { 1: "The archive is empty, or deserves a warning" }
          success: [1]
        examples:
          - name: See how much room unpacking takes
            $ref: "#/components/examples/archive"
            params: { zipfile: src.zip }
            assert:
              - data: { members: 2, size: 16, compressed_size: 16 }
          - name: Measure an empty archive
            files: { empty.zip: { base64: UEsFBgAAAAAAAAAAAAAAAAAAAAAAAA== } }
            params: { zipfile: empty.zip }
            assert:
              - data: { members: 0, size: 0 }

      - name: comment
        description: Print an archive's comment, or nothing if it has none
        keywords: [zip comment]
        effect: read
        subcommand: [-z, -q]
        arguments:
          - { name: zipfile, type: file, required: true, escape: *zipfile, description: The archive }
        examples:
          - name: Print the comment
            needs: [zip]
            files: { a.txt: "" }
            setup: [{ run: echo Release 1 | zip -qz a.zip a.txt }]
            params: { zipfile: a.zip }
            assert:
              - output_equals: Release 1

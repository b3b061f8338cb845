// What every sandbox shows of the system.
import { linkAt, namesIn, optionalStat, optionalText } from "../read.ts";

const PROGRAMS = ["/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/libx32", "/nix/store"];
const FACTS = ["/var/cache/fontconfig"];

/** What the loader, the C library and the usual libraries read in /etc. */
const SETTINGS = [
  "alternatives ld.so.cache ld.so.conf ld.so.conf.d passwd group nsswitch.conf os-release",
  "localtime timezone locale.alias mime.types magic papersize fonts protocols services hosts",
  "ssl/certs ssl/cert.pem ssl/openssl.cnf pki/tls/certs pki/ca-trust crypto-policies",
].flatMap((line) => line.split(" ")).map((name) => `/etc/${name}`);
const FOR_NETWORK = ["/etc/resolv.conf", "/etc/host.conf", "/etc/gai.conf"];

const MOST_ENTRIES = 300;
const READ_BY_ALL = 0o004;

let lasting: readonly string[] | undefined;

export function systemPaths(mayConnect: boolean): readonly string[] {
  lasting ??= [...PROGRAMS, ...FACTS, ...SETTINGS, ...packageFolders()];
  return mayConnect ? [...lasting, ...FOR_NETWORK] : lasting;
}

/**
 * A package keeps parts of itself in /etc and /var/lib, under the name that it has in /usr. We may
 * be root, so a folder is left out if it is a service's, or if anything in it is kept from anyone.
 */
function packageFolders(): string[] {
  const accounts: string[] = (optionalText("/etc/passwd") ?? "").match(/(?<=^_?)[a-z][a-z\d]+/gm) ??
    [];
  const installed = new Set(["/usr/share", "/usr/lib"].flatMap(namesIn));
  return namesIn("/etc").flatMap((name) => {
    const stem = name.replace(/-\d.*/, "");
    if (!installed.has(name) && !installed.has(stem) || accounts.includes(stem)) return [];
    const isMachines = name.endsWith(".d") || optionalStat(`/etc/init.d/${stem}`);
    if (isMachines || !isPublic(`/etc/${name}`)) return [];
    return [`/etc/${name}`, ...[`/etc/${name}.d`, `/var/lib/${name}`].filter(isPublic)];
  });
}

function isPublic(folder: string): boolean {
  if (!optionalStat(folder)?.isDirectory) return false;
  const pending = [folder];
  for (const path of pending) {
    const info = optionalStat(path);
    if (info && !((info.mode ?? 0) & READ_BY_ALL)) return false;
    // A link may lead to a large tree elsewhere, which is shown or hidden on its own account.
    const isOwnFolder = info?.isDirectory && linkAt(path) === undefined;
    if (isOwnFolder) pending.push(...namesIn(path).map((name) => `${path}/${name}`));
    if (pending.length > MOST_ENTRIES) return false;
  }
  return true;
}

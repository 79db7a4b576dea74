import { parseEnum } from '../dotnet/parsing';
import { environmentVariable, type Host } from './host';

/** Environment.SpecialFolder: its number, and its usual place on Windows and on Linux. `~` is the user's home. */
const FOLDERS: Record<string, [id: number, windows: string, linux?: string]> = {
  Desktop: [0, '~/Desktop'],
  Programs: [2, '~/AppData/Roaming/Microsoft/Windows/Start Menu/Programs'],
  Personal: [5, '~/Documents', '~/Documents'],
  MyDocuments: [5, '~/Documents', '~/Documents'],
  Favorites: [6, '~/Favorites'],
  Startup: [7, '~/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Startup'],
  Recent: [8, '~/AppData/Roaming/Microsoft/Windows/Recent'],
  SendTo: [9, '~/AppData/Roaming/Microsoft/Windows/SendTo'],
  StartMenu: [11, '~/AppData/Roaming/Microsoft/Windows/Start Menu'],
  MyMusic: [13, '~/Music'],
  MyVideos: [14, '~/Videos'],
  DesktopDirectory: [16, '~/Desktop'],
  MyComputer: [17, ''],
  NetworkShortcuts: [19, '~/AppData/Roaming/Microsoft/Windows/Network Shortcuts'],
  Fonts: [20, 'C:/Windows/Fonts'],
  Templates: [21, '~/AppData/Roaming/Microsoft/Windows/Templates'],
  CommonStartMenu: [22, 'C:/ProgramData/Microsoft/Windows/Start Menu'],
  CommonPrograms: [23, 'C:/ProgramData/Microsoft/Windows/Start Menu/Programs'],
  CommonStartup: [24, 'C:/ProgramData/Microsoft/Windows/Start Menu/Programs/Startup'],
  CommonDesktopDirectory: [25, 'C:/Users/Public/Desktop'],
  ApplicationData: [26, '~/AppData/Roaming', '~/.config'],
  PrinterShortcuts: [27, ''],
  LocalApplicationData: [28, '~/AppData/Local', '~/.local/share'],
  InternetCache: [32, '~/AppData/Local/Microsoft/Windows/INetCache'],
  Cookies: [33, '~/AppData/Local/Microsoft/Windows/INetCookies'],
  History: [34, '~/AppData/Local/Microsoft/Windows/History'],
  CommonApplicationData: [35, 'C:/ProgramData', '/usr/share'],
  Windows: [36, 'C:/Windows'],
  System: [37, 'C:/Windows/system32'],
  ProgramFiles: [38, 'C:/Program Files'],
  MyPictures: [39, '~/Pictures'],
  UserProfile: [40, '~', '~'],
  SystemX86: [41, 'C:/Windows/SysWOW64'],
  ProgramFilesX86: [42, 'C:/Program Files (x86)'],
  CommonProgramFiles: [43, 'C:/Program Files/Common Files'],
  CommonProgramFilesX86: [44, 'C:/Program Files (x86)/Common Files'],
  CommonTemplates: [45, 'C:/ProgramData/Microsoft/Windows/Templates'],
  CommonDocuments: [46, 'C:/Users/Public/Documents'],
  CommonAdminTools: [47, 'C:/ProgramData/Microsoft/Windows/Start Menu/Programs/Administrative Tools'],
  AdminTools: [48, '~/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Administrative Tools'],
  CommonMusic: [53, 'C:/Users/Public/Music'],
  CommonPictures: [54, 'C:/Users/Public/Pictures'],
  CommonVideos: [55, 'C:/Users/Public/Videos'],
  Resources: [56, 'C:/Windows/resources'],
  LocalizedResources: [57, ''],
  CommonOemLinks: [58, ''],
  CDBurning: [59, '~/AppData/Local/Microsoft/Windows/Burn/Burn'],
};

const IDS = Object.fromEntries(Object.entries(FOLDERS).map(([name, [id]]) => [name, id]));

function homeOf(host: Host): string {
  if (host.os === 'windows')
    return environmentVariable(host, 'USERPROFILE') ?? `C:/Users/${host.user.replace(/^.*\\/, '')}`;
  return environmentVariable(host, 'HOME') ?? (host.user === 'root' ? '/root' : `/home/${host.user}`);
}

/** Where the folder is on a standard installation. Throws a DotNetException for an unknown name. */
export function specialFolder(name: string, host: Host): string {
  const id = parseEnum(name, IDS, host);
  const [, windows = '', linux = ''] = Object.values(FOLDERS).find(([candidate]) => candidate === id) ?? [];
  const path = (host.os === 'windows' ? windows : linux).replace('~', () => homeOf(host));
  return host.os === 'windows' ? path.replaceAll('/', '\\') : path;
}

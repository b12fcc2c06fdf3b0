// GNU make, the C library and bash speak the user's language. Most of what they say is known by its shape. These are
// the words that the shape leaves open, in English, German, French, Japanese, Spanish, Italian, Portuguese, Russian
// and Chinese.

export const LEAVING = /Leaving|verlass|quitte|出ます|se sale|uscita|Saindo|выход|离开/i;
export const ENTERING = /Entering|betreten|Wechsel|on entre|Entrant|入ります|se entra|ingresso|Entrando|вход|进入/i;
/** Said with three stars, without being a failure. */
export const HOUSEKEEPING =
  /^(?:\[.*\] )?(?:Deleting|Waiting for|Archive member|wait:)|wird gelöscht|gewartet|Suppression|Attente|削除します|待っています|Se borra|Se espera|Eliminazione|Attesa|Apagando|Esperando|Удаляется|Ожидание|正在删除|正在等待|\.\.\.$|…$/;
export const NO_MAKEFILE = /makefile|Steuerdatei|arquivo make|make-файл/i;
export const NO_RULE = /No rule|Keine Regel|règle|ルール|regla|regola|regra|правила|规则/;
export const NO_TARGETS =
  /^(?:No targets|Keine Ziele|Pas de cibles?|ターゲットがありません|No hay objetivos|Nessun obiettivo|Sem alvo|Нет целей|无目标)$/;
/** The closing "Stop." */
export const STOP = /[.。]\s{1,2}(?:Stop|Schluss|Arrêt|中止|Alto|Arresto|Pare|Останов|停止)[.。]$/;
export const DENIED =
  /Permission denied|Keine Berechtigung|Permission non accordée|許可がありません|Permiso denegado|Permesso negato|Permissão negada|Отказано в доступе|权限不够/;
export const NOT_FOUND =
  /not found|No such file|nicht gefunden|introuvable|Aucun fichier|見つかりません|はありません|no encontrada|No existe|non trovato|non esistente|não encontrado|inexistente|не найдена|Нет такого|未找到|没有那个/i;
/** What the C library says of a file that is not there. */
export const NO_SUCH_FILE = [
  'No such file',
  'Verzeichnis nicht gefunden',
  'Aucun fichier',
  'ディレクトリはありません',
  'No existe el',
  'directory non esistente',
  'inexistente',
  'Нет такого файла',
  '没有那个文件',
];
/** A goal "is up to date", or there is "nothing to be done" for it. */
export const IDLE =
  /is up to date|Nothing to be done|ist bereits aktuell|ist nichts zu tun|est à jour|rien à faire|更新済み|行うべき事はありません|está actualizado|No se hace nada|è aggiornato|Nessuna operazione|está atualizado|Nada a ser feito|не требует|已是最新|无需做任何事/i;
/** What -k ends with. */
export const NOT_REMADE = /not remade because|nicht aktualisiert|pas (?:pu être|été) refa|再 make できません/;

export const MISSING_SEPARATOR = 'missing separator';
export const RECIPE_FIRST = 'recipe commences before first target';

/** Errors in a Makefile by their English wording, so that the result is the same in every language. */
export const MAKEFILE_ERRORS: readonly (readonly [string, RegExp])[] = [
  [
    MISSING_SEPARATOR,
    /^(?:missing separator|fehlende[rs] Trenn|séparateur manquant|分離記号を欠いて|falta un separador|separatore mancante|faltando (?:o )?separador|пропущен разделитель|缺失分隔符|分隔符缺失|Need an operator|Invalid line|syntax error : separator missing|Unexpected end of line)/i,
  ],
  [
    RECIPE_FIRST,
    /^(?:(?:recipe commences|commands commence) before|Rezept beginnt vor|La recette commence avant|最初のターゲットより前|las instrucciones comenzaron|il set di istruzioni inizia|comandos começam|обнаружен способ до|配方在第一个|Unassociated shell command)/i,
  ],
  [
    "missing 'endif'",
    /^(?:missing|Fehlendes|falta un|faltando|отсутствует|遗漏) ?\W{1,2}endif|^\W{1,2}endif\W{1,3}(?:manquant|mancante|が欠落)/i,
  ],
  [
    'unterminated variable reference',
    /^(?:unterminated variable|Nicht abgeschlossene Variablen|référence incomplète|終端のない変数|la referencia a la variable|riferimento alla variabile|referência a variável|незавершённая ссылка|未终止的变量)/i,
  ],
];

export const SIGNALS: readonly (readonly [string, RegExp])[] = [
  ['SIGKILL', /killed|Getötet|Processus arrêté|強制終了|Ucciso|Morto|Убито|已杀死/i],
  ['SIGTERM', /Termina[td]|Beendet|Complété|Завершено|已终止/],
  ['SIGSEGV', /Segmentation|Speicherzugriffsfehler|segment|сегментирования|段错误/],
  ['SIGABRT', /Abort|Abgebrochen|Abandon|中止|Annullato|Аварийный|已放弃/],
  ['SIGINT', /Interr[uo][pzm]|Unterbrechung|割り込み|Прерывание|中断/],
  ['SIGPIPE', /pipe|Tubería|Обрыв канала|管道/i],
  ['SIGBUS', /\bbus\b|バスエラー|barramento|шины|总线/i],
  ['SIGILL', /Illegal|Maschinenbefehl|Instruction non|Instruc?[cç]|Istruzione|инструкция|非法指令/],
  ['SIGFPE', /Floating|Arithmetic|Gleitkomma|flottant|浮動小数点|flotante|virgola|flutuante|плавающей|浮点/],
  ['SIGHUP', /Hangup|Aufgelegt|raccroché|Chiusura|Desconexão|терминальной|挂起/i],
];

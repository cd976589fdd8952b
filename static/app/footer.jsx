import { language, t } from "../i18n/index.js";
import { licencesUrl, oneFile } from "../runtime/host.js";

export function Footer() {
  const query = `?lang=${language.value}`;
  return (
    <footer class="footer row">
      <span>{t("Everything is computed in your browser. Nothing is sent anywhere.")}</span>
      {!oneFile && <a href={`lesson.html${query}`}>{t("Example lesson")}</a>}
      {!oneFile && <a href={`teachers.html${query}`}>{t("For teachers")}</a>}
      <button type="button" class="link" onClick={async () => open(await licencesUrl())}>
        {t("Licences")}
      </button>
    </footer>
  );
}

import { t } from "../../i18n/index.js";
import { oneFile } from "../../runtime/host.js";
import { offline } from "../../runtime/offline.js";
import { Button, Menu } from "../../ui/button.jsx";
import { Message } from "../../ui/feedback.jsx";

/** Whether the page works without a network, and the ways to take it along. */
export function OfflineMenu() {
  const state = oneFile ? "ready" : offline.state.value;
  const standing = {
    ready: t("Ready for offline use"),
    saving: t("Saving for offline use…"),
    unavailable: t("This browser has not saved the page for offline use."),
  }[state];
  return (
    <Menu icon={state === "ready" ? "check" : "download"} text={state === "ready" ? standing : t("Offline use")}>
      <div class="stack" data-offline={state}>
        <p>{standing}</p>
        {offline.canInstall.value && (
          <Button icon="plus" onClick={offline.install}>
            {t("Install as an app")}
          </Button>
        )}
        {offline.copyUrl && (
          <>
            <a class="button" href={offline.copyUrl} download>
              {t("Download as one file")}
            </a>
            <p class="muted small">{t("It opens with a double click, and needs no server, Python or network.")}</p>
          </>
        )}
      </div>
    </Menu>
  );
}

export function UpdateNotice() {
  if (!offline.updateWaiting.value) return null;
  return (
    <Message code="update">
      {t("A new version of Patchband is ready. Your work stays as it is.")}{" "}
      <Button small onClick={offline.applyUpdate}>
        {t("Update now")}
      </Button>
    </Message>
  );
}

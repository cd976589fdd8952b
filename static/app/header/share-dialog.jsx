import { t } from "../../i18n/index.js";
import { oneFile } from "../../runtime/host.js";
import { linkTo } from "../../state/link.js";
import { Button } from "../../ui/button.jsx";
import { Dialog } from "../../ui/containers.jsx";
import { Message } from "../../ui/feedback.jsx";
import { copyText } from "../../ui/files.js";

/** @param {{onClose: () => void}} props */
export default function ShareDialog({ onClose }) {
  const link = linkTo();
  return (
    <Dialog title={t("Share a link")} onClose={onClose}>
      <p>
        {t("The link holds the design, the settings, the view and the pinned curves. A measured sweep is not in it.")}
      </p>
      {oneFile && (
        <Message tone="warn">
          {t("This link points to a file on this computer. To pass the design on, download its file under Save.")}
        </Message>
      )}
      <textarea
        readOnly
        class="small"
        rows={4}
        aria-label={t("Link")}
        value={link}
        onFocus={(event) => event.currentTarget.select()}
      />
      <Button primary autofocus icon="copy" onClick={async () => (await copyText(link)) && onClose()}>
        {t("Copy the link")}
      </Button>
    </Dialog>
  );
}

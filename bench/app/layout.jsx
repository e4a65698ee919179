import { Shell } from "contender";
import "./style.css";

export default function Layout({ children }) {
  return (
    <html lang="en">
      <body>
        <div className="shell">
          <Shell>{children}</Shell>
        </div>
      </body>
    </html>
  );
}

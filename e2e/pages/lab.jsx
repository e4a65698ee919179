import { createRoot } from "react-dom/client";
import Lab from "../app/app/lab/page";

// The fixture's lab without Next, so that it can be built for development.

createRoot(document.getElementById("root")).render(<Lab />);

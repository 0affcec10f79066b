import { connect } from "gifar-lcm/gfg128128da";
import picture from "./typed-picture";

const lcd = connect();
lcd.blit(picture, 2, 1);
lcd.fillRect(18, 2, 2, 9, 1);
lcd.fillRect(20, 2, 2, 9, 2);
lcd.flush();

<%-- Who makes a change. Hidden where people sign in; elsewhere the browser remembers the name. --%>
<label class="by">Your name <input name="by" maxlength="100" list="crew" autocomplete="off"></label>
